package io.maha.runtime.federation;

/** A rectangle that includes its edges. */
public record Region(double minX, double minY, double maxX, double maxY) {
  public static final Region EVERYWHERE =
      new Region(
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  public Region {
    if (!(minX <= maxX && minY <= maxY)) {
      throw new IllegalArgumentException("a region's minimum must not exceed its maximum");
    }
  }

  boolean contains(double x, double y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }
}
