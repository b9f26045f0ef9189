package io.maha.models.hla;

/** What a node receives: packets, and its own timers. */
sealed interface Signal {
  /** What goes between the RTI and a federate. */
  record Packet(int from, int to, double bytes, Content content) implements Signal {}

  /** It is time to update an object. */
  record UpdateDue(String className) implements Signal {}

  /** The federate has done its work for the time that it was granted. */
  record Computed() implements Signal {}

  /** A peer has acknowledged nothing for too long. */
  record Timeout(int peer) implements Signal {}

  /** A packet's content. */
  sealed interface Content {}

  /** An attribute update, which is best-effort. */
  record Update(String className, double sentAt) implements Content {}

  /** A numbered part of a reliable connection. */
  record Segment(long number, Service service) implements Content {}

  record Acknowledgement(long nextExpected) implements Content {}

  /** What a reliable connection carries. Times are logical. */
  sealed interface Service {}

  record Request(double time) implements Service {}

  record Grant(double time) implements Service {}

  record Interaction(double time) implements Service {}
}
