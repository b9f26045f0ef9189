package io.maha.heuristics.placement;

import io.maha.heuristics.Area;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Spatial placement: cuts the world into rows, and each row into nearly square bricks of equal
 * population, however the entities are spread. LPs work together, each on its own part of the
 * entities, and exchange only counts.
 */
public final class Bricks {
  private static final int ID_BITS = 27;
  private static final int COORDINATE_BITS = 25;
  private static final int MAX_ROWS = 1 << 10;

  private final Area area;
  private final Blocks shares;
  private final UnaryOperator<long[]> sumOverLps;

  /** The operator adds an array, element by element, to those that the other LPs pass to it. */
  public Bricks(Area area, Blocks shares, UnaryOperator<long[]> sumOverLps) {
    this.area = area;
    this.shares = shares;
    this.sumOverLps = sumOverLps;
  }

  /** The LP for each of this LP's points, which belong to consecutive ids. */
  public int[] assign(long firstId, double[] xs, double[] ys) {
    int lps = shares.lps();
    int rows = rowsFor(lps);
    Blocks lpsInRows = new Blocks(lps, rows);

    long[] keys = new long[xs.length];
    long[] rowStarts = new long[rows - 1];
    Arrays.setAll(rowStarts, row -> shares.start((int) lpsInRows.start(row + 1)));
    Arrays.setAll(keys, i -> key(0, ys[i] / area.height(), firstId + i));
    int[] rowOf = split(keys, rowStarts);

    long[] lpStarts = new long[lps - 1];
    Arrays.setAll(lpStarts, lp -> shares.start(lp + 1));
    Arrays.setAll(keys, i -> key(rowOf[i], xs[i] / area.width(), firstId + i));
    return split(keys, lpStarts);
  }

  /**
   * As many as give the shortest borders, and at a tie the greater number: an LP keeps its entities
   * row by row, so those along a level border lie together in memory.
   */
  private int rowsFor(int lps) {
    int rows = 1;
    // Another row adds a border of the full width, and takes a share of the upright ones away.
    while (rows < Math.min(lps, MAX_ROWS)
        && area.width() * (rows * (rows + 1)) <= area.height() * lps) {
      rows++;
    }
    return rows;
  }

  /** The id splits a crowd that stands on one spot. */
  private static long key(long row, double fraction, long id) {
    long coordinate = (long) (fraction * ((1 << COORDINATE_BITS) - 1));
    return (((row << COORDINATE_BITS) | coordinate) << ID_BITS) | (id & ((1 << ID_BITS) - 1));
  }

  /** Cuts the sorted keys of all LPs at these ranks, and tells which part each own key is in. */
  private int[] split(long[] keys, long[] ranks) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    long[] cuts = new long[ranks.length];
    long[] below = new long[ranks.length];
    // Each cut becomes the greatest value with at most its rank of keys below it, a bit at a time.
    for (long bit = 1L << 62; bit > 0 && !Arrays.equals(below, ranks); bit >>= 1) {
      long[] trial = new long[ranks.length];
      for (int cut = 0; cut < cuts.length; cut++) {
        trial[cut] = countBelow(sorted, cuts[cut] | bit);
      }
      trial = sumOverLps.apply(trial);
      for (int cut = 0; cut < cuts.length; cut++) {
        if (trial[cut] <= ranks[cut]) {
          cuts[cut] |= bit;
          below[cut] = trial[cut];
        }
      }
    }
    return Arrays.stream(keys).mapToInt(key -> countBelow(cuts, key + 1)).toArray();
  }

  private static int countBelow(long[] sorted, long value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
