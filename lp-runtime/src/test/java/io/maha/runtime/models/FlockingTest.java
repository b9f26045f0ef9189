package io.maha.runtime.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.models.Flocking;
import io.maha.runtime.engine.TestRun;
import org.junit.jupiter.api.Test;

class FlockingTest {
  @Test
  void birdsGatherIntoFlocks() {
    TestRun run = TestRun.of(Flocking::new).steps(300).lps(2).heuristic("eha");
    run.complete();

    double scattered = 1999 * Math.PI * 10 * 10 / (500 * 500);
    assertThat(run.reports.get(1).metrics().get("neighbours.mean").doubleValue())
        .isCloseTo(scattered, withinPercentage(10));
    assertThat(run.reports.get(299).metrics().get("neighbours.mean").doubleValue())
        .isGreaterThan(3 * scattered);
  }
}
