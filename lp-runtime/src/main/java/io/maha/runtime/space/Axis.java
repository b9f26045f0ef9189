package io.maha.runtime.space;

/** One dimension of a world: a segment that includes both ends, or a circle. */
public final class Axis {
  private final double length;

  /** The laps of the circle in a unit of distance, or 0 for a segment. */
  private final double lapsPerUnit;

  Axis(double length, boolean wraps) {
    this.length = length;
    this.lapsPerUnit = wraps ? 1 / length : 0;
  }

  public double length() {
    return length;
  }

  public boolean wraps() {
    return lapsPerUnit != 0;
  }

  /** Whether a coordinate is clear of the ends, and needs no confining. */
  public boolean isInside(double coordinate) {
    return coordinate > 0 && coordinate < length;
  }

  /** Brings a finite coordinate into the world. */
  public double confine(double coordinate) {
    if (isInside(coordinate)) {
      return coordinate;
    }
    if (!wraps()) {
      return coordinate > 0 ? length : 0;
    }
    double rest = coordinate % length;
    double wrapped = rest > 0 ? rest : rest + length;
    return wrapped < length ? wrapped : 0;
  }

  /** The shortest signed way between two coordinates. It has no branch to mispredict. */
  public double offset(double from, double to) {
    double direct = to - from;
    return direct - length * Math.rint(direct * lapsPerUnit);
  }

  /** Whether an interval around this coordinate is clear of the ends. */
  boolean contains(double coordinate, double reach) {
    return coordinate > reach && coordinate + reach < length;
  }

  /** Whether an interval around this coordinate reaches around the circle. */
  boolean crossesSeam(double coordinate, double reach) {
    return wraps() && !contains(coordinate, reach);
  }
}
