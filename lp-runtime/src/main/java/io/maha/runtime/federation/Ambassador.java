package io.maha.runtime.federation;

/** How a federate is told things. Calls come in order, from any thread, and must not block. */
public interface Ambassador {
  void joined(double time, double endTime);

  void deliver(Stamped message);

  /** Everything up to and including this time has been delivered. */
  void grant(double time);

  /** The federate is no member any more. The reason is empty if the run reached its end. */
  void dismissed(String reason);

  /** Whether it keeps up with what it is told. If not, the run waits. */
  boolean isReady();
}
