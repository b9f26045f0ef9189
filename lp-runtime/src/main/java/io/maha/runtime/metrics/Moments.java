package io.maha.runtime.metrics;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.DoubleConsumer;

/** What is kept of a statistic's values. The sums are in units of {@link ExactSum}. */
record Moments(long count, double min, double max, BigInteger sum, BigInteger squares) {
  static final Moments NONE =
      new Moments(
          0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, BigInteger.ZERO, BigInteger.ZERO);

  private static final BigInteger ONE = BigInteger.ONE.shiftLeft(ExactSum.SCALE);

  /** Gathers values on an LP. */
  static final class Recorder implements DoubleConsumer {
    private final ExactSum sum = new ExactSum();
    private final ExactSum squares = new ExactSum();
    private long count;
    private double min = NONE.min;
    private double max = NONE.max;

    @Override
    public void accept(double value) {
      count++;
      min = Math.min(min, value);
      max = Math.max(max, value);
      sum.add(value);
      double square = value * value;
      squares.add(square);
      squares.add(Math.fma(value, value, -square));
    }

    Moments drain() {
      Moments drained = new Moments(count, min, max, sum.drain(), squares.drain());
      count = 0;
      min = NONE.min;
      max = NONE.max;
      return drained;
    }
  }

  Moments plus(Moments other) {
    return new Moments(
        count + other.count,
        Math.min(min, other.min),
        Math.max(max, other.max),
        sum.add(other.sum),
        squares.add(other.squares));
  }

  double total() {
    return ratio(sum, ONE);
  }

  double mean() {
    return count == 0 ? Double.NaN : ratio(sum, ONE.multiply(BigInteger.valueOf(count)));
  }

  /** The sample variance, or 0 for a single value. */
  double variance() {
    if (count < 2) {
      return 0;
    }
    BigInteger n = BigInteger.valueOf(count);
    BigInteger spread = squares.multiply(n).multiply(ONE).subtract(sum.pow(2));
    return Math.max(0, ratio(spread, ONE.pow(2).multiply(n).multiply(n.subtract(BigInteger.ONE))));
  }

  private static double ratio(BigInteger top, BigInteger bottom) {
    return new BigDecimal(top).divide(new BigDecimal(bottom), MathContext.DECIMAL128).doubleValue();
  }

  void write(Encoder out) {
    out.putCount(count);
    out.putDouble(min);
    out.putDouble(max);
    write(out, sum);
    write(out, squares);
  }

  private static void write(Encoder out, BigInteger value) {
    int zeros = Math.max(0, value.getLowestSetBit());
    out.putBytes(value.shiftRight(zeros).toByteArray());
    out.putCount(zeros);
  }

  static Moments read(Decoder in) {
    return new Moments(in.getCount(), in.getDouble(), in.getDouble(), readSum(in), readSum(in));
  }

  private static BigInteger readSum(Decoder in) {
    return new BigInteger(in.getBytes()).shiftLeft(in.getSize());
  }
}
