package io.maha.heuristics;

/** A world's space: a rectangle from the origin, whose opposite edges are joined if it wraps. */
public record Area(double width, double height, boolean wraps) {
  public double squaredDistance(double x1, double y1, double x2, double y2) {
    double dx = dx(x1, x2);
    double dy = dy(y1, y2);
    return dx * dx + dy * dy;
  }

  /** The shortest signed way along x. */
  public double dx(double from, double to) {
    return offset(to - from, width);
  }

  /** The shortest signed way along y. */
  public double dy(double from, double to) {
    return offset(to - from, height);
  }

  private double offset(double direct, double length) {
    return wraps ? direct - length * Math.rint(direct / length) : direct;
  }
}
