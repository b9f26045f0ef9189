package io.maha.heuristics.placement;

/** The spec's {@code placement}. Each gives every LP the same number of entities, within one. */
public enum Placement {
  /** A seeded shuffle of the ids. */
  RANDOM,
  /** Consecutive ids. */
  BLOCK,
  /** Compact regions of the space. In a world without space, the same as {@link #BLOCK}. */
  SPATIAL
}
