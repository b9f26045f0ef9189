package io.maha.runtime;

/** What an LP spends time on: the terms of the MAHA paper's cost model, and checkpoints. */
public enum Cost {
  STATE_UPDATE,
  LOCAL_INTERACTION,
  REMOTE_INTERACTION,
  SYNCHRONIZATION,
  HEURISTIC,
  MIGRATION,
  CHECKPOINT
}
