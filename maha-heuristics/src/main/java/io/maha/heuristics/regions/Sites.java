package io.maha.heuristics.regions;

import io.maha.heuristics.Area;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** First guesses at where the regions' sites should be. */
final class Sites {
  private Sites() {}

  /**
   * Parallel strips. On a torus they have the shortest borders for up to three LPs. In a square
   * they lie level, as two LPs are first placed.
   */
  static Regions strips(Area area, int lps) {
    return lattice(area, lps, area.width() > area.height() ? 1 : lps, 0);
  }

  /**
   * The lattice that fits the torus with its sites farthest apart, which is closest to hexagons.
   */
  static Regions honeycomb(Area area, int lps) {
    Regions best = strips(area, lps);
    double widest = 0;
    for (int rows = 1; rows <= lps; rows++) {
      for (int shear = 0; lps % rows == 0 && shear < rows; shear++) {
        Regions lattice = lattice(area, lps, rows, shear);
        double spacing = Double.POSITIVE_INFINITY;
        for (int site = 1; site < lps; site++) {
          spacing = Math.min(spacing, lattice.power(site, lattice.xs[0], lattice.ys[0]));
        }
        if (spacing > widest) {
          widest = spacing;
          best = lattice;
        }
      }
    }
    return best;
  }

  private static Regions lattice(Area area, int lps, int rows, int shear) {
    Regions regions = new Regions(area, lps);
    int columns = lps / rows;
    for (int site = 0; site < lps; site++) {
      int row = site / columns;
      double column = site % columns + 0.5 + (double) (row * shear % rows) / rows;
      regions.xs[site] = column % columns / columns * area.width();
      regions.ys[site] = (row + 0.5) / rows * area.height();
    }
    return regions;
  }

  /** Sites where the entities are, by halving the population along its longer extent. */
  static Regions halving(Census census, int lps) {
    Regions regions = new Regions(census.area, lps);
    halve(census, IntStream.range(0, census.counts.length).boxed().toList(), 0, lps, regions);
    return regions;
  }

  private static void halve(Census census, List<Integer> points, int first, int lps, Regions into) {
    if (lps == 1 || points.size() == 1) {
      int middle = points.get(points.size() / 2);
      Arrays.fill(into.xs, first, first + lps, census.xs[middle]);
      Arrays.fill(into.ys, first, first + lps, census.ys[middle]);
      return;
    }
    double[] along = extent(census.xs, points) >= extent(census.ys, points) ? census.xs : census.ys;
    List<Integer> sorted =
        points.stream().sorted(Comparator.comparingDouble(point -> along[point])).toList();
    int lower = lps / 2;
    long wanted = sorted.stream().mapToLong(point -> census.counts[point]).sum() * lower / lps;
    int cut = 0;
    do {
      wanted -= census.counts[sorted.get(cut++)];
    } while (wanted > 0 && cut < sorted.size() - 1);
    halve(census, sorted.subList(0, cut), first, lower, into);
    halve(census, sorted.subList(cut, sorted.size()), first + lower, lps - lower, into);
  }

  private static double extent(double[] coordinates, List<Integer> points) {
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(point -> coordinates[point]).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /**
   * Gives each LP in turn the free site nearest to its present one, so that fewer entities move.
   */
  static Regions matched(Regions sites, Regions present) {
    Regions matched = new Regions(sites.area, sites.count());
    Regions free = sites.copy();
    for (int lp = 0; lp < sites.count(); lp++) {
      int nearest = free.regionOf(present.xs[lp], present.ys[lp]);
      matched.xs[lp] = sites.xs[nearest];
      matched.ys[lp] = sites.ys[nearest];
      free.weights[nearest] = Double.NEGATIVE_INFINITY;
    }
    return matched;
  }
}
