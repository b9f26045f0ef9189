package io.maha.runtime.space;

import io.maha.model.World;

/** The geometry of a world. Every distance in a run comes from here, so all agree to the bit. */
public record Space(Axis x, Axis y) {
  public static Space of(World world) {
    boolean wraps = world.shape() == World.Shape.TORUS;
    return new Space(new Axis(world.width(), wraps), new Axis(world.height(), wraps));
  }

  public double squaredDistance(double x1, double y1, double x2, double y2) {
    double dx = x.offset(x1, x2);
    double dy = y.offset(y1, y2);
    return dx * dx + dy * dy;
  }

  /** The side of the square that each of this many entities would have to itself. */
  double spacing(long entities) {
    return Math.sqrt(x.length() * y.length() / Math.max(entities, 1));
  }

  /** A range widened past any rounding error, for choosing candidates to test exactly. */
  double padded(double range) {
    return range + 1e-12 * (range + x.length() + y.length());
  }
}
