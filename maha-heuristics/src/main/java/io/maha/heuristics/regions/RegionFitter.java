package io.maha.heuristics.regions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Fits regions to a census from several first guesses, and keeps those that will cost least. */
public final class RegionFitter {
  /**
   * What regions cost over the time they are expected to last, in bytes.
   *
   * @param move for each entity that starts outside its LP's region
   * @param border for each entity that a unit step in a random direction takes over a border
   * @param stray for each entity that its region's LP has no room for
   */
  public record Prices(double move, double border, double stray) {}

  private record Priced(Regions regions, double bytes) {}

  private static final int CENTRING_PASSES = 16;
  private static final int MAX_SIZING_PASSES = 48;
  private static final int PROBES = 3;
  private static final double GOLDEN_ANGLE = 2.399963229728653;

  private final Census census;
  private final double[] targets;

  public RegionFitter(Census census, double[] shares) {
    this.census = census;
    long total = census.total();
    this.targets = Arrays.stream(shares).map(share -> share * total).toArray();
  }

  /** The regions in use, if any, are among the guesses, so they are kept unless a change pays. */
  public Regions fit(Optional<Regions> inUse, Prices prices) {
    Regions present = inUse.orElseGet(census::aroundLps);
    if (census.counts.length == 0) {
      return present;
    }
    int lps = targets.length;
    return Stream.of(
            sized(present.copy(), 0),
            sized(present.copy(), CENTRING_PASSES),
            sized(Sites.matched(Sites.strips(census.area, lps), present), 0),
            sized(Sites.matched(Sites.honeycomb(census.area, lps), present), 0),
            sized(Sites.matched(Sites.halving(census, lps), present), CENTRING_PASSES))
        .map(regions -> new Priced(regions, bytesOf(regions, prices)))
        .min(Comparator.comparingDouble(Priced::bytes))
        .orElseThrow()
        .regions();
  }

  /**
   * Adjusts the weights until each region holds its share, by steps that grow while they go one way
   * and shrink when they turn. In the first passes, sites also move to their regions' centres.
   */
  private Regions sized(Regions regions, int centringPasses) {
    double[] steps = new double[targets.length];
    double firstStep = 0.02 * regions.pitch() * regions.pitch();
    for (int pass = 0; pass < centringPasses + MAX_SIZING_PASSES; pass++) {
      int[] labels = census.labels(regions);
      double[] surpluses = surpluses(labels);
      if (pass >= centringPasses && Arrays.stream(surpluses).allMatch(surplus -> surplus == 0)) {
        break;
      }
      for (int lp = 0; lp < steps.length; lp++) {
        double direction = -Math.signum(surpluses[lp]);
        if (direction != 0) {
          double size = steps[lp] == 0 ? firstStep : Math.abs(steps[lp]);
          steps[lp] = direction * size * (direction * steps[lp] < 0 ? 0.5 : 1.25);
          regions.weights[lp] += steps[lp];
        }
      }
      if (pass < centringPasses) {
        centre(regions, labels);
      }
    }
    return regions;
  }

  /** What each region holds beyond its share and beyond chance, which is not worth chasing. */
  private double[] surpluses(int[] labels) {
    double[] surpluses = Arrays.stream(targets).map(target -> -target).toArray();
    for (int point = 0; point < labels.length; point++) {
      surpluses[labels[point]] += census.counts[point];
    }
    for (int lp = 0; lp < surpluses.length; lp++) {
      double chance =
          Math.min(
              0.08 * targets[lp] + 1, Math.max(0.02 * targets[lp], 2 * Math.sqrt(targets[lp])));
      surpluses[lp] = Math.signum(surpluses[lp]) * Math.max(0, Math.abs(surpluses[lp]) - chance);
    }
    return surpluses;
  }

  private void centre(Regions regions, int[] labels) {
    double[] dxs = new double[targets.length];
    double[] dys = new double[targets.length];
    double[] masses = new double[targets.length];
    for (int point = 0; point < labels.length; point++) {
      int lp = labels[point];
      dxs[lp] += census.counts[point] * census.area.dx(regions.xs[lp], census.xs[point]);
      dys[lp] += census.counts[point] * census.area.dy(regions.ys[lp], census.ys[point]);
      masses[lp] += census.counts[point];
    }
    for (int lp = 0; lp < masses.length; lp++) {
      regions.xs[lp] += dxs[lp] / Math.max(masses[lp], 1);
      regions.ys[lp] += dys[lp] / Math.max(masses[lp], 1);
    }
  }

  private double bytesOf(Regions regions, Prices prices) {
    int[] labels = census.labels(regions);
    double strays = Arrays.stream(surpluses(labels)).map(Math::abs).sum() / 2;
    return prices.move() * census.misplaced(labels)
        + prices.border() * crossingsPerUnit(regions, labels)
        + prices.stray() * strays;
  }

  /** Measures the borders, weighted by density, by taking short steps in well-spread directions. */
  private double crossingsPerUnit(Regions regions, int[] labels) {
    double stride = regions.pitch() / 8;
    double crossings = 0;
    for (int probe = 0; probe < PROBES * labels.length; probe++) {
      int point = probe / PROBES;
      double angle = probe * GOLDEN_ANGLE % (2 * Math.PI);
      double x = census.xs[point] + stride * StrictMath.cos(angle);
      double y = census.ys[point] + stride * StrictMath.sin(angle);
      crossings += regions.regionOf(x, y) == labels[point] ? 0 : census.counts[point];
    }
    return crossings / PROBES / stride;
  }
}
