package io.maha.runtime.events;

import io.maha.runtime.Overhead;

/** A way to give each entity its events in order, wherever they come from. */
public interface Synchronizer {
  /**
   * Handles and commits every event before a time, on all LPs together. Nothing is in flight
   * afterwards.
   *
   * @return the time of the next event on any LP, or infinity
   */
  double advanceTo(double end);

  /** What it has taken since the last call. */
  Overhead drainOverhead();
}
