package io.maha.heuristics.regions;

import io.maha.heuristics.Area;

/** The centre of some points. On a torus it is their circular mean, which ignores the seam. */
public final class Centroid {
  private static final int BINS = 256;

  private final Area area;
  private final long[] columns = new long[BINS];
  private final long[] rows = new long[BINS];

  public Centroid(Area area) {
    this.area = area;
  }

  public void add(double x, double y, long count) {
    columns[Math.min((int) (x / area.width() * BINS), BINS - 1)] += count;
    rows[Math.min((int) (y / area.height() * BINS), BINS - 1)] += count;
  }

  public double x() {
    return mean(columns) * area.width();
  }

  public double y() {
    return mean(rows) * area.height();
  }

  /** As a fraction of the axis. */
  private double mean(long[] counts) {
    double total = 0;
    double linear = 0;
    double sines = 0;
    double cosines = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double fraction = (bin + 0.5) / BINS;
      total += counts[bin];
      linear += counts[bin] * fraction;
      sines += counts[bin] * StrictMath.sin(2 * Math.PI * fraction);
      cosines += counts[bin] * StrictMath.cos(2 * Math.PI * fraction);
    }
    if (!area.wraps()) {
      return linear / Math.max(total, 1);
    }
    return 0.5 + StrictMath.atan2(-sines, -cosines) / (2 * Math.PI);
  }
}
