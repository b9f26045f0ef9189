package io.maha.runtime.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Graph;
import io.maha.model.World;
import io.maha.runtime.Outcome;
import io.maha.runtime.engine.TestRun;
import io.maha.runtime.models.Chatter.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphPlacementTest {
  private static final int VERTICES = 1200;
  private static final Graph GRAPH = Graphs.communities(VERTICES, 4, 10);

  private static final class Idle implements Entity<Object> {}

  /** The communities keep 0.925 of their edges. */
  @Test
  void graphPlacementFindsTheCommunitiesAndAutoLeavesThem() {
    Outcome.Complete result = auto(Pattern.ONE_NEIGHBOUR, Placement.GRAPH).complete();

    assertThat(result.traffic().lcr()).isGreaterThan(0.9);
    assertThat(result.traffic().migrations()).isLessThan(VERTICES / 100);
  }

  @Test
  void autoGathersSteadyPartnersFromARandomStart() {
    TestRun run = auto(Pattern.ONE_NEIGHBOUR, Placement.RANDOM);
    Outcome.Complete result = run.complete();

    // Random placement keeps a quarter. Moves of single entities stop at a local optimum.
    assertThat(run.reports.get(1).inStep().lcr()).isLessThan(0.3);
    assertThat(run.reports.get(run.reports.size() - 1).inStep().lcr()).isGreaterThan(0.4);
    assertThat(result.maxLoad()).isLessThanOrEqualTo(1.1);
  }

  @Test
  void autoMovesAlmostNobodyWhenTrafficIsRandom() {
    Outcome.Complete result = auto(Pattern.ANYONE, Placement.RANDOM).complete();

    assertThat(result.traffic().migrations()).isLessThan(VERTICES / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, VERTICES - 100, VERTICES + 100})
  void thePopulationNeedNotMatchTheGraph(int entities) {
    World world = World.withoutSpace().withGraph(GRAPH).populate(entities, id -> new Idle());

    TestRun.assertSameAnswer(
        TestRun.of(() -> () -> world).lps(3).placement(Placement.GRAPH).steps(1).complete(),
        Runs.run(() -> () -> world, 1));
  }

  private static TestRun auto(Pattern pattern, Placement placement) {
    return TestRun.of(() -> new Chatter(GRAPH, pattern))
        .lps(4)
        .placement(placement)
        .heuristic("auto")
        .steps(400);
  }
}
