package io.maha.heuristics.regions;

import io.maha.heuristics.Area;
import java.util.Arrays;

/**
 * A power diagram: a point belongs to the site with the least squared distance minus weight. Its
 * regions are convex, and a larger weight makes a larger region. Region i is that of LP i.
 */
public final class Regions {
  final Area area;
  final double[] xs;
  final double[] ys;
  final double[] weights;

  Regions(Area area, int count) {
    this.area = area;
    xs = new double[count];
    ys = new double[count];
    weights = new double[count];
  }

  /** Rebuilds what {@link #toLongs} gave. */
  public static Regions fromLongs(Area area, long[] bits) {
    Regions regions = new Regions(area, bits.length / 3);
    Arrays.setAll(regions.xs, site -> Double.longBitsToDouble(bits[3 * site]));
    Arrays.setAll(regions.ys, site -> Double.longBitsToDouble(bits[3 * site + 1]));
    Arrays.setAll(regions.weights, site -> Double.longBitsToDouble(bits[3 * site + 2]));
    return regions;
  }

  public long[] toLongs() {
    double[][] columns = {xs, ys, weights};
    long[] bits = new long[3 * count()];
    Arrays.setAll(bits, i -> Double.doubleToLongBits(columns[i % 3][i / 3]));
    return bits;
  }

  Regions copy() {
    return fromLongs(area, toLongs());
  }

  int count() {
    return xs.length;
  }

  /** The side of a square as large as the average region. */
  double pitch() {
    return Math.sqrt(area.width() * area.height() / count());
  }

  int regionOf(double x, double y) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int site = 0; site < xs.length; site++) {
      double power = power(site, x, y);
      if (power < least) {
        least = power;
        best = site;
      }
    }
    return best;
  }

  double power(int site, double x, double y) {
    return area.squaredDistance(xs[site], ys[site], x, y) - weights[site];
  }
}
