package io.maha.runtime.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MomentsTest {
  @Property(tries = 200, seed = "1")
  void sumsAreExactForAnyFiniteDoubles(@ForAll List<Long> patterns) {
    ExactSum sum = new ExactSum();
    BigDecimal expected = BigDecimal.ZERO;
    for (long bits : patterns) {
      double value = Double.longBitsToDouble((bits * 0x9E3779B97F4A7C15L) >> (bits & 15));
      if (Double.isFinite(value)) {
        sum.add(value);
        expected = expected.add(new BigDecimal(value));
      }
    }
    BigDecimal unitsInOne = new BigDecimal(BigInteger.ONE.shiftLeft(ExactSum.SCALE));
    assertThat(sum.drain()).isEqualTo(expected.multiply(unitsInOne).toBigIntegerExact());
  }

  @Test
  void theVarianceOfLargeCloseValuesDoesNotCancel() {
    Moments moments = of(1e15 + 4, 1e15 + 7).plus(of(1e15 + 13, 1e15 + 16));

    assertThat(moments.mean()).isEqualTo(1e15 + 10);
    assertThat(moments.variance()).isEqualTo(30);
    assertThat(moments.min()).isEqualTo(1e15 + 4);
    assertThat(moments.max()).isEqualTo(1e15 + 16);
  }

  private static Moments of(double... values) {
    Moments.Recorder recorder = new Moments.Recorder();
    DoubleStream.of(values).forEach(recorder);
    return recorder.drain();
  }
}
