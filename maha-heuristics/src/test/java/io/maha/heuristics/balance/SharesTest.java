package io.maha.heuristics.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SharesTest {
  @Test
  void sharesFollowSpeedAndThenIgnoreNoise() {
    Shares shares = new Shares(2);
    Random random = new Random(1);
    int changes = 0;
    for (int epoch = 0; epoch < 500; epoch++) {
      double[] before = shares.fractions();
      shares.observe(
          new double[] {1e6 * random.nextDouble(0.85, 1.15), 3e6 * random.nextDouble(0.85, 1.15)});
      changes += shares.fractions()[0] == before[0] ? 0 : 1;
    }

    assertThat(shares.fractions()[0]).isCloseTo(0.25, within(0.04));
    assertThat(changes).isBetween(1, 2);
  }

  @Test
  void anLpThatRecoversGetsItsShareBack() {
    Shares shares = new Shares(4);
    shares.observe(new double[] {1, 1000, 1000, 1000});
    assertThat(shares.fractions()[0]).isBetween(0.001, 0.01);

    for (int epoch = 0; epoch < 30; epoch++) {
      shares.observe(new double[] {1000, 1000, 1000, 1000});
    }
    assertThat(shares.fractions()[0]).isGreaterThan(0.12);
  }

  @Test
  void unknownSpeedsChangeNothing() {
    Shares shares = new Shares(2);
    shares.observe(new double[] {0, 5});

    assertThat(shares.fractions()).containsExactly(0.5, 0.5);
  }
}
