package io.maha.heuristics.placement;

/** The spec's {@code placement}. All but {@link #GRAPH} give LPs equal counts, within one. */
public enum Placement {
  /** A seeded shuffle of the ids. */
  RANDOM,
  /** Consecutive ids. */
  BLOCK,
  /** Compact regions of the space. In a world without space, the same as {@link #BLOCK}. */
  SPATIAL,
  /** Parts of the world's graph that few edges join. Without one, the same as {@link #SPATIAL}. */
  GRAPH
}
