package io.maha.runtime.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.models.Phold;
import io.maha.runtime.Timeline.Synchronization;
import io.maha.runtime.Traffic;
import io.maha.runtime.engine.TestRun;
import org.junit.jupiter.api.Test;

class PholdTest {
  @Test
  void eventsComeOnceInAMeanDelayAndAQuarterGoAnywhere() {
    Traffic traffic =
        TestRun.of(Runs.with(Phold::new, model -> model.startEvents = 2))
            .events(Synchronization.CONSERVATIVE, 200)
            .lps(2)
            .complete()
            .traffic();

    assertThat(traffic.local() + traffic.remote()).isCloseTo(1024L * 2 * 200, withinPercentage(1));
    assertThat(traffic.lcr()).isCloseTo(1 - 0.25 / 2, within(0.005));
  }
}
