package io.maha.model;

import java.util.function.DoubleConsumer;

/**
 * A metric that reports the count, sum, mean, variance, least and greatest of its values. Sums are
 * exact, so the order of recording does not matter. Declare it as a field of the {@link Model},
 * which gives it its name.
 */
public final class Statistic {
  /** The greatest magnitude of a value: its square must still be a finite double. */
  public static final double LIMIT = 1e150;

  private DoubleConsumer sink = value -> {};

  public void record(double value) {
    sink.accept(checked(value));
  }

  static double checked(double value) {
    if (!(Math.abs(value) <= LIMIT)) {
      throw new IllegalArgumentException(
          "a statistic takes values up to " + LIMIT + " in magnitude, but got " + value);
    }
    return value;
  }

  /** For the engine and for unit tests: says where values go. */
  public void connect(DoubleConsumer sink) {
    this.sink = sink;
  }
}
