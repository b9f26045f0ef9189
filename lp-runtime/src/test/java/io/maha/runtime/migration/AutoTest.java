package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.models.Manet;
import io.maha.runtime.Outcome;
import io.maha.runtime.engine.Manets;
import io.maha.runtime.engine.TestRun;
import org.junit.jupiter.api.Test;

class AutoTest {
  @Test
  void regionsBeatEhaOnLocalityAndOnMoves() {
    Outcome.Complete eha = TestRun.of(Manet::new).steps(500).lps(8).heuristic("eha").complete();
    Outcome.Complete auto = TestRun.of(Manet::new).steps(500).lps(8).heuristic("auto").complete();

    assertThat(auto.traffic().lcr()).isGreaterThan(0.92).isGreaterThan(eha.traffic().lcr());
    assertThat((double) auto.traffic().migrations())
        .isLessThan(0.75 * (double) eha.traffic().migrations());
    assertThat(auto.maxLoad()).isLessThanOrEqualTo(1.1);
  }

  @Test
  void heavyStateMovesOnlyForHeavyMessages() {
    assertThat(withHeavyState(1).traffic().migrations()).isZero();
    assertThat(withHeavyState(8000).traffic().migrations()).isPositive();
  }

  private static Outcome.Complete withHeavyState(int messageBytes) {
    return TestRun.of(
            () -> {
              Manet model = Manets.of(600);
              model.stateBytes = 80_000;
              model.messageBytes = messageBytes;
              return model;
            })
        .steps(80)
        .lps(2)
        .heuristic("auto")
        .complete();
  }

  /** Stands in one of two towns of unequal size, in an otherwise empty world. */
  private record Townsman() implements Entity<Integer> {
    @Override
    public void start(Self self) {
      double centre = self.id() % 4 == 0 ? 2000 : 7000;
      self.moveTo(self.random().gaussian(centre, 500), self.random().gaussian(centre, 500));
    }

    @Override
    public void step(Self self) {
      self.broadcast(40, 1);
    }
  }

  @Test
  void regionsFollowAnUnevenPopulationAndThenRest() {
    Model towns =
        () -> World.plane(10_000, 10_000).withRange(40).populate(6000, id -> new Townsman());
    TestRun run = TestRun.of(() -> towns).steps(40).lps(6).heuristic("auto");
    Outcome.Complete result = run.complete();

    assertThat(run.reports.get(39).inStep().lcr()).isGreaterThan(0.9);
    assertThat(result.traffic().migrations()).isLessThan(6000);
    assertThat(result.maxLoad()).isLessThanOrEqualTo(1.1);
  }

  @Test
  void aShortRunKeepsTheRegionsThatPlacementMade() {
    Outcome.Complete result =
        TestRun.of(Manet::new)
            .steps(12)
            .lps(4)
            .placement(Placement.SPATIAL)
            .heuristic("auto")
            .complete();

    assertThat(result.traffic().migrations()).isLessThan(1000);
  }
}
