package io.maha.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class MasonManetTest {
  /** A comparison is fair only if both sides deliver as much. */
  @Test
  void itDeliversWhatTheFormulaSays() {
    MasonManet model = new MasonManet(10_000, 1);
    model.run(31);

    assertThat((double) model.received())
        .isCloseTo(30 * 5000 * 9999 * Math.PI * 250 * 250 / 1e8, withinPercentage(1));
  }
}
