package io.maha.runtime.space;

import java.util.Arrays;

/** An LP's positions at the end of a step, sorted by cell, and the distance tests on them. */
final class Points {
  /** How many points {@link #collectRows} tests at a time. */
  private static final int BLOCK = 4;

  private final Space space;
  double[] xs = {};
  double[] ys = {};
  int[] slots = {};

  /** The inverse of {@link #slots}. */
  int[] ofSlot = {};

  /** What a query has found so far, as slots. */
  int[] hits = {};

  Points(Space space) {
    this.space = space;
  }

  /** Makes room for this many points, and for a block after them that is out of any range. */
  void reserve(int count) {
    if (count + BLOCK > slots.length) {
      int capacity = count + count / 8 + BLOCK;
      xs = new double[capacity];
      ys = new double[capacity];
      slots = new int[capacity];
      ofSlot = new int[capacity];
      hits = new int[capacity];
    }
    Arrays.fill(xs, count, count + BLOCK, Double.POSITIVE_INFINITY);
  }

  /** Appends the slots of a run's points that are in range, and returns the new number of hits. */
  int collect(int from, int to, double x, double y, double range, int found) {
    double bound = boundOf(range);
    int count = found;
    for (int i = from; i < to; i++) {
      hits[count] = slots[i];
      count += below(space.squaredDistance(xs[i], ys[i], x, y), bound);
    }
    return count;
  }

  /** The same as {@link #collect}, for a circle that does not cross the torus's seam. */
  int collectDirect(int from, int to, double x, double y, double range, int found) {
    double bound = boundOf(range);
    int count = found;
    for (int i = from; i < to; i++) {
      count = offer(i, x, y, bound, count);
    }
    return count;
  }

  /**
   * Finds all in a circle that is clear of the world's edges, and returns how many there are.
   *
   * <p>The end of a run is hard to predict, so this tests whole blocks and overshoots it. The next
   * run starts after what has been tested, and no point is found twice.
   *
   * @param starts where each entry's points start, in a table of this width
   * @param first the top left entry of a rectangle around the circle
   * @param end the entry under its bottom left one
   */
  int collectRows(
      int[] starts, int width, int first, int end, int columns, double x, double y, double range) {
    double bound = boundOf(range);
    int count = 0;
    int i = 0;
    for (int entry = first; entry < end; entry += width) {
      int to = starts[entry + columns];
      // Written out, since the JIT makes slower code of a loop over the block.
      for (i = Math.max(i, starts[entry]); i < to; i += BLOCK) {
        count = offer(i, x, y, bound, count);
        count = offer(i + 1, x, y, bound, count);
        count = offer(i + 2, x, y, bound, count);
        count = offer(i + 3, x, y, bound, count);
      }
    }
    return count;
  }

  private int offer(int point, double x, double y, double bound, int count) {
    double dx = xs[point] - x;
    double dy = ys[point] - y;
    hits[count] = slots[point];
    return count + below(dx * dx + dy * dy, bound);
  }

  /** The same as {@link #collect}, but squares around and inside the circle decide most points. */
  int collectBySquares(int from, int to, double x, double y, double range, int found) {
    double outer = space.padded(range);
    double inner = range * 0.7071;
    int count = found;
    for (int i = from; i < to; i++) {
      double dx = Math.abs(space.x().offset(xs[i], x));
      if (dx > outer) {
        continue;
      }
      double dy = Math.abs(space.y().offset(ys[i], y));
      if (dy <= outer && ((dx < inner && dy < inner) || dx * dx + dy * dy <= range * range)) {
        hits[count++] = slots[i];
      }
    }
    return count;
  }

  /** The least squared distance that is out of range. */
  private static double boundOf(double range) {
    return Math.nextUp(range * range);
  }

  /** 1 or 0, from the sign bit: a branch here would be mispredicted for every third point. */
  private static int below(double value, double bound) {
    return (int) (Double.doubleToRawLongBits(value - bound) >>> 63);
  }
}
