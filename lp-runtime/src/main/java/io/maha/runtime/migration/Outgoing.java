package io.maha.runtime.migration;

/** What an LP's entities sent in a step, as far as a heuristic may know it. */
public interface Outgoing {
  int sends();

  /** Those that were broadcast or sent to the nearest. */
  int spatialSends();

  /** The usual size of one on its way, or 0 if there were none. */
  int messageBytes();
}
