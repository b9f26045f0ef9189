package io.maha.runtime.space;

/** An axis cut into equal cells. */
final class Cells {
  /** The most cells on an axis, which keeps all arithmetic on them within an int. */
  static final int LIMIT = 1 << 24;

  private final boolean wraps;
  private final int count;
  private final double cellsPerUnit;

  Cells(Axis axis, int count) {
    this.wraps = axis.wraps();
    this.count = count;
    this.cellsPerUnit = count / axis.length();
  }

  /** How many cells of at least this size fit on an axis. */
  static int fitting(Axis axis, double size) {
    return (int) Math.max(1, Math.min(LIMIT, axis.length() / size));
  }

  int count() {
    return count;
  }

  /** The cell of a coordinate inside the world. */
  int of(double coordinate) {
    return Math.min((int) (coordinate * cellsPerUnit), count - 1);
  }

  /** The first cell of an interval. On a circle it may be negative, and is to be wrapped. */
  int first(double centre, double reach) {
    double cell = (centre - reach) * cellsPerUnit;
    if (cell >= 0) {
      return Math.min((int) cell, count - 1);
    }
    return wraps ? (int) Math.floor(Math.max(cell, -count)) : 0;
  }

  /** The last cell of an interval. On a circle it may be past the end, and is to be wrapped. */
  int last(double centre, double reach) {
    return Math.min((int) ((centre + reach) * cellsPerUnit), wraps ? 2 * count : count - 1);
  }

  /** Like {@link Math#floorMod}, without a division in the usual case. */
  static int wrap(int cell, int count) {
    return cell >= 0 && cell < count ? cell : Math.floorMod(cell, count);
  }
}
