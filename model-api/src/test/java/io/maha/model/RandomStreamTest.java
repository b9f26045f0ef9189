package io.maha.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Test
  void exponentialValuesFollowTheDistributionIntoItsTail() {
    RandomStream random = new SplittableRandom(1)::nextLong;
    int count = 2_000_000;
    double[] values = DoubleStream.generate(() -> random.exponential(3)).limit(count).toArray();

    for (double means : new double[] {0.001, 0.02, 0.06, 0.3, 1, 2, 5, 7.5, 8, 10}) {
      double share = Math.exp(-means);
      assertThat((double) Arrays.stream(values).filter(value -> value > 3 * means).count())
          .as("values above %s means", means)
          .isCloseTo(count * share, within(4 * Math.sqrt(count * share * (1 - share))));
    }
  }
}
