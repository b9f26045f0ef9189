package io.maha.models.games;

/** What clients and servers send each other and themselves. */
sealed interface Packet {
  /**
   * A client asks a server to take it on.
   *
   * @param via the server that has it now and passes the request on, or {@link Client#NO_SERVER}
   */
  record Admit(Host client, long server, long via) implements Packet {}

  /** The answer, which goes back the same way. */
  record Verdict(Host client, long server, boolean admitted) implements Packet {}

  /**
   * A player's move.
   *
   * @param via the former server that forwarded it, or {@link Client#NO_SERVER}
   */
  record Move(Host client, double sentAt, long via) implements Packet {}

  record Reply(Host client, double sentAt) implements Packet {}

  record Ping(Host client, double sentAt) implements Packet {}

  record Pong(double sentAt) implements Packet {}

  /** A server's timer: stop forwarding for a client that has left. */
  record Forget(long client) implements Packet {}

  /** A client's timers. */
  enum Alarm implements Packet {
    PLAY,
    PROBE,
    DECIDE
  }
}
