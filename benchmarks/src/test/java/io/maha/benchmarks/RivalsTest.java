package io.maha.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** A comparison is fair only if all sides deliver as much. */
class RivalsTest {
  private static final int STEPS = 30;

  @Test
  void masonDeliversWhatTheFormulaSays() {
    assertDeliversAsExpected(new MasonManet(10_000, 1, MasonManet.Query.BY_HAND));
  }

  @Test
  void masonsExactQueryFindsAsManyHosts() {
    Rival exact = new MasonManet(10_000, 1, MasonManet.Query.EXACT);
    Rival byHand = new MasonManet(10_000, 1, MasonManet.Query.BY_HAND);
    for (int step = 0; step <= STEPS; step++) {
      exact.step();
      byHand.step();
    }
    assertThat(exact.received()).isPositive().isEqualTo(byHand.received());
  }

  @Test
  void soDoesTheBareLoop() {
    assertDeliversAsExpected(new BareManet(10_000, 1));
  }

  private static void assertDeliversAsExpected(Rival model) {
    for (int step = 0; step <= STEPS; step++) {
      model.step();
    }
    assertThat((double) model.received())
        .isCloseTo(STEPS * 5000.0 * 9999 * Math.PI * 250 * 250 / 1e8, withinPercentage(1));
  }
}
