package io.maha.model;

/**
 * Exponential values by Marsaglia and Tsang's ziggurat (2000), which needs a logarithm or a power
 * for only one value in fifty. Digests depend on it, so it must never change.
 */
final class Ziggurat {
  private static final int LAYERS = 256;

  /** Where the tail starts, which gives all layers the same area. */
  private static final double TAIL = 7.69711747013105;

  /** Layer i is this wide, and lies wholly under the density as far as layer i + 1 is wide. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  static {
    double area = (TAIL + 1) * density(TAIL);
    WIDTHS[0] = TAIL + 1;
    WIDTHS[1] = TAIL;
    for (int layer = 1; layer < LAYERS - 1; layer++) {
      WIDTHS[layer + 1] = -StrictMath.log(density(WIDTHS[layer]) + area / WIDTHS[layer]);
    }
  }

  private Ziggurat() {}

  /** With mean 1. */
  static double exponential(RandomStream random) {
    while (true) {
      long bits = random.nextLong();
      int layer = (int) bits & (LAYERS - 1);
      double x = (bits >>> 11) * 0x1.0p-53 * WIDTHS[layer];
      if (x < WIDTHS[layer + 1]) {
        return x;
      }
      if (layer == 0) {
        return TAIL - StrictMath.log(1 - random.nextDouble());
      }
      if (random.uniform(density(WIDTHS[layer]), density(WIDTHS[layer + 1])) < density(x)) {
        return x;
      }
    }
  }

  private static double density(double x) {
    return StrictMath.exp(-x);
  }
}
