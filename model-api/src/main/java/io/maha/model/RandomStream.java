package io.maha.model;

/**
 * Random numbers that are the same to the bit on every JVM and processor. The JDK's {@code
 * RandomGenerator} does not promise that for its derived values.
 */
public interface RandomStream {
  long nextLong();

  /** Uniform from 0, inclusive, to 1, exclusive. */
  default double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Uniform from 0, inclusive, to the bound, exclusive. */
  default int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive, but is " + bound);
    }
    // Scaling 63 bits leaves a bias below 2^-32, and needs no rejection loop.
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  default double uniform(double from, double to) {
    return from + (to - from) * nextDouble();
  }

  /** True with this probability. */
  default boolean chance(double probability) {
    return nextDouble() < probability;
  }

  default double exponential(double mean) {
    return mean * Ziggurat.exponential(this);
  }

  default double gaussian(double mean, double deviation) {
    double radius = Math.sqrt(-2 * StrictMath.log(1 - nextDouble()));
    return mean + deviation * radius * StrictMath.cos(angle());
  }

  /** A uniform direction, in radians. */
  default double angle() {
    return uniform(0, 2 * Math.PI);
  }
}
