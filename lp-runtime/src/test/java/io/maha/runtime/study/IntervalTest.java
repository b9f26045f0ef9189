package io.maha.runtime.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static void assertInterval(double mean, double halfWidth, double... values) {
    Interval interval = Interval.of(values);
    assertThat(interval.mean()).isCloseTo(mean, within(1e-12 * mean));
    assertThat(interval.halfWidth()).isCloseTo(halfWidth, within(1e-7 * halfWidth));
  }

  /** The figures are SciPy's {@code t.ppf(0.975, n - 1) * sem(values)}. */
  @Test
  void matchesScipy() {
    assertInterval(1.5, 6.353102368087347, 1, 2);
    assertInterval(11.46, 1.9167528169822665, 12.1, 9.8, 11.4, 10.3, 13.7);
    assertInterval(
        1000000001.9,
        0.5402276365089889,
        IntStream.range(0, 30).mapToDouble(i -> 1e9 + i * i % 7).toArray());
  }

  @Test
  void oneValueHasNoIntervalAndEqualValuesHaveNoWidth() {
    assertThat(Interval.of(3).halfWidth()).isNaN();
    assertThat(Interval.of(3).isWithin(1)).isFalse();
    assertThat(Interval.of(0.1, 0.1, 0.1)).isEqualTo(new Interval(3, 0.1, 0));
  }
}
