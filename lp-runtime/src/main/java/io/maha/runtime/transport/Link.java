package io.maha.runtime.transport;

import java.time.Duration;

/**
 * One LP's connection to all the others, used by that LP's thread alone. Batches from one LP to
 * another arrive whole, once and in order. A call that waits throws {@link
 * io.maha.runtime.RunFailure} as soon as the run has failed here or elsewhere.
 */
public interface Link {
  int ANYBODY = -2;

  /** Sends a copy of the bytes, and waits only while the peer has no room. */
  void send(int peer, byte[] bytes, int length);

  /** Whether a whole batch has come from the peer, which may be {@link #ANYBODY}. */
  boolean hasBatch(int peer);

  /** Waits until {@link #hasBatch} holds. */
  void awaitBatch(int peer);

  /** A batch that has come, which is valid until the next one from that peer is taken. */
  Batch take(int peer);

  /** Pushes out what has been sent, before this LP turns to its own work. */
  void flush();

  /** Throws if the run has failed. For an LP that waits on something else. */
  void checkAlive();

  /**
   * Waits for a batch and drops it, but gives up quietly if the peer has gone or takes too long.
   */
  void awaitFarewell(int peer, Duration limit);

  /** The bytes of all frames sent to other PEUs. */
  long networkBytes();

  /** The bytes of all frames sent within this PEU. */
  long ipcBytes();
}
