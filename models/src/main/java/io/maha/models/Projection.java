package io.maha.models;

import io.maha.model.ParameterException;
import io.maha.model.Trace;
import io.maha.model.World;

/** Puts a trace on a plane that starts at the origin. Degrees become metres. */
record Projection(Trace.Bounds bounds, double scaleX, double scaleY) {
  /** On a sphere of the Earth's mean radius. */
  private static final double METRES_PER_DEGREE = 111_195.08;

  static Projection of(Trace trace, Manet.Coordinates coordinates) {
    Trace.Bounds box = trace.bounds();
    if (coordinates == Manet.Coordinates.METRES
        || (coordinates == Manet.Coordinates.AUTO && !trace.isGeographic())) {
      return new Projection(box, 1, 1);
    }
    if (box.minX() < -180 || box.maxX() > 360 || box.minY() < -90 || box.maxY() > 90) {
      throw new ParameterException(
          "coordinates",
          "cannot be degrees: the trace's x, from %s to %s, must be longitude, and its y, from %s to %s, latitude"
              .formatted(box.minX(), box.maxX(), box.minY(), box.maxY()));
    }
    double latitude = Math.toRadians((box.minY() + box.maxY()) / 2);
    return new Projection(box, METRES_PER_DEGREE * StrictMath.cos(latitude), METRES_PER_DEGREE);
  }

  /** A trace along one straight road still needs an area. */
  World plane() {
    return World.plane(Math.max(1, x(bounds.maxX())), Math.max(1, y(bounds.maxY())));
  }

  double x(double traced) {
    return (traced - bounds.minX()) * scaleX;
  }

  double y(double traced) {
    return (traced - bounds.minY()) * scaleY;
  }
}
