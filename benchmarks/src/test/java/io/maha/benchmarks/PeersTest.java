package io.maha.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** A comparison is fair only if all sides deliver as much. */
class PeersTest {
  private static final double EXPECTED = 30 * 5000 * 9999 * Math.PI * 250 * 250 / 1e8;

  @Test
  void masonDeliversWhatTheFormulaSays() {
    MasonManet model = new MasonManet(10_000, 1);
    model.run(31);

    assertThat((double) model.received()).isCloseTo(EXPECTED, withinPercentage(1));
  }

  @Test
  void soDoesTheBareLoop() {
    BareManet model = new BareManet(10_000, 1);
    model.run(31);

    assertThat((double) model.received()).isCloseTo(EXPECTED, withinPercentage(1));
  }
}
