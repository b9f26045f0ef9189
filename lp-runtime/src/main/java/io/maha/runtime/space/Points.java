package io.maha.runtime.space;

/** An LP's positions at the end of a step, sorted by cell, and the distance tests on them. */
final class Points {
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

  void ensureCapacity(int count) {
    if (count >= slots.length) {
      int capacity = count + count / 8 + 1;
      xs = new double[capacity];
      ys = new double[capacity];
      slots = new int[capacity];
      ofSlot = new int[capacity];
      hits = new int[capacity];
    }
  }

  /** Appends the slots of a run's points that are in range, and returns the new number of hits. */
  int collect(int from, int to, double x, double y, double range, int found) {
    double limit = range * range;
    int count = found;
    for (int i = from; i < to; i++) {
      hits[count] = slots[i];
      count += atMost(space.squaredDistance(xs[i], ys[i], x, y), limit);
    }
    return count;
  }

  /** The same as {@link #collect}, for a circle that does not cross the torus's seam. */
  int collectDirect(int from, int to, double x, double y, double range, int found) {
    double limit = range * range;
    int count = found;
    for (int i = from; i < to; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      hits[count] = slots[i];
      count += atMost(dx * dx + dy * dy, limit);
    }
    return count;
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

  /** 1 or 0, from the sign bit: a branch here would be mispredicted for every third point. */
  private static int atMost(double value, double limit) {
    return 1 + (int) (Double.doubleToRawLongBits(limit - value) >> 63);
  }
}
