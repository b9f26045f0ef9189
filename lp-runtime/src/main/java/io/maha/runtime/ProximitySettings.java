package io.maha.runtime;

/**
 * How an LP finds the receivers of a broadcast.
 *
 * @param cellSize the side of the grid's cells, or 0 to have it chosen
 * @param reuseDistances whether two entities that broadcast to each other share one distance test
 */
public record ProximitySettings(Algorithm algorithm, double cellSize, boolean reuseDistances) {
  /** The spec's {@code proximity}. */
  public enum Algorithm {
    GRID,
    SQUARES,
    ALL_PAIRS
  }

  public static final ProximitySettings DEFAULTS = new ProximitySettings(Algorithm.GRID, 0, false);
}
