package io.maha.heuristics.balance;

import java.util.Arrays;

/**
 * Each LP's fair fraction of the entities: equal at first, then in proportion to measured speed.
 * Speeds are smoothed, and shares change only for a clear gain, so noise does not move entities to
 * and fro.
 */
public final class Shares {
  /** The weight of the newest measurement, once there are several. */
  private static final double SMOOTHING = 0.3;

  /** The step must promise to get shorter by this factor. */
  private static final double WORTHWHILE_GAIN = 1.2;

  /** A stalled LP keeps enough entities for its recovery to be measured. */
  private static final double LEAST_RELATIVE_SPEED = 0.02;

  /** Logarithms, so that a burst of speed and a stall of the same ratio weigh the same. */
  private final double[] logSpeeds;

  private double[] fractions;
  private int measurements;

  public Shares(int lps) {
    logSpeeds = new double[lps];
    fractions = new double[lps];
    Arrays.fill(fractions, 1.0 / lps);
  }

  /** The fractions, which add up to 1. The caller must not change them. */
  public double[] fractions() {
    return fractions;
  }

  /** Takes one epoch's speeds, of which unknown ones are 0. */
  public void observe(double[] speeds) {
    double meanLog =
        Arrays.stream(speeds).filter(speed -> speed > 0).map(StrictMath::log).average().orElse(0);
    double weight = Math.max(SMOOTHING, 1.0 / ++measurements);
    for (int lp = 0; lp < speeds.length; lp++) {
      if (speeds[lp] > 0) {
        logSpeeds[lp] += weight * (StrictMath.log(speeds[lp]) - meanLog - logSpeeds[lp]);
      }
    }
    double[] ideal = idealFractions();
    for (int lp = 0; lp < ideal.length; lp++) {
      if (fractions[lp] > WORTHWHILE_GAIN * ideal[lp] || ideal[lp] > 2 * fractions[lp]) {
        fractions = ideal;
        return;
      }
    }
  }

  private double[] idealFractions() {
    double fastest = Arrays.stream(logSpeeds).max().orElseThrow();
    double[] speeds =
        Arrays.stream(logSpeeds)
            .map(log -> Math.max(LEAST_RELATIVE_SPEED, StrictMath.exp(log - fastest)))
            .toArray();
    double total = Arrays.stream(speeds).sum();
    return Arrays.stream(speeds).map(speed -> speed / total).toArray();
  }
}
