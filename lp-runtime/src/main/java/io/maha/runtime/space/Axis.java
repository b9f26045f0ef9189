package io.maha.runtime.space;

/** One dimension of a world: a segment that includes both ends, or a circle. */
public record Axis(double length, boolean wraps) {
  /** Brings a finite coordinate into the world. */
  public double confine(double coordinate) {
    if (coordinate > 0 && coordinate < length) {
      return coordinate;
    }
    if (!wraps) {
      return coordinate > 0 ? length : 0;
    }
    double rest = coordinate % length;
    double wrapped = rest > 0 ? rest : rest + length;
    return wrapped < length ? wrapped : 0;
  }

  /** The shortest signed way between two coordinates inside the world. */
  public double offset(double from, double to) {
    double direct = to - from;
    if (wraps && Math.abs(direct) > length / 2) {
      return direct > 0 ? direct - length : direct + length;
    }
    return direct;
  }

  /** Like {@link #offset}, to a coordinate that may lie outside the world. */
  public double offsetToAny(double from, double to) {
    return offset(from, wraps && Double.isFinite(to) ? confine(to) : to);
  }

  /** The magnitude of {@link #offset}. */
  double distance(double a, double b) {
    double direct = Math.abs(a - b);
    return wraps ? Math.min(direct, length - direct) : direct;
  }

  /** Whether an interval around this coordinate reaches around the circle. */
  boolean crossesSeam(double coordinate, double reach) {
    return wraps && (coordinate <= reach || coordinate + reach >= length);
  }
}
