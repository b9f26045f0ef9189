package io.maha.runtime.models;

import static io.maha.runtime.models.Runs.metric;
import static io.maha.runtime.models.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.model.Graph;
import io.maha.model.ParameterException;
import io.maha.models.Gossip;
import io.maha.runtime.Outcome;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GossipTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void floodingReachesTheSourcesComponentInItsDepth(int seed) {
    Graph graph = Graphs.random(500, 450, seed);

    assertFloods(
        graph,
        graph
            .neighbours(
                IntStream.range(0, 500).filter(v -> graph.degree(v) > 3).findFirst().orElseThrow())[
            0]);
  }

  static void assertFloods(Graph graph, int source) {
    int[] depths = Graphs.depths(graph, source);
    int[] component = IntStream.range(0, depths.length).filter(v -> depths[v] >= 0).toArray();
    IntSummaryStatistics depth = IntStream.of(component).map(v -> depths[v]).summaryStatistics();

    Outcome.Complete result =
        Runs.run(
            with(
                Gossip::new,
                model -> {
                  model.graph = graph;
                  model.source = graph.name(source);
                }),
            depth.getMax() + 5L);

    assertThat(metric(result, "reached")).isEqualTo(component.length);
    assertThat(metric(result, "coverage")).isEqualTo((double) component.length / graph.vertices());
    assertThat(metric(result, "delay.max")).isEqualTo(depth.getMax());
    assertThat(metric(result, "delay.sum")).isEqualTo((double) depth.getSum());
    // Each node tells all its neighbours but the one that told it.
    assertThat(metric(result, "messages"))
        .isEqualTo(IntStream.of(component).map(graph::degree).sum() - (component.length - 1));
  }

  @Test
  void aRumourStopsAtItsHopLimit() {
    Graph graph = Graphs.random(500, 1000, 1);

    Outcome.Complete result =
        Runs.run(
            with(
                Gossip::new,
                model -> {
                  model.graph = graph;
                  model.maxHops = 3;
                }),
            20);

    assertThat(metric(result, "reached"))
        .isEqualTo(
            (double) IntStream.of(Graphs.depths(graph, 0)).filter(d -> d >= 0 && d <= 3).count())
        .isGreaterThan(1);
  }

  /** The share with at least k edges is m(m+1) / k(k+1), where each node brings m. */
  @Test
  void theGeneratedGraphIsScaleFree() {
    Graph graph = with(Gossip::new, model -> model.entities = 30_000).get().world().graph();

    assertThat(graph.edges()).isEqualTo(3 * 30_000 - 6);
    for (int k : new int[] {3, 6, 12, 24}) {
      assertThat(IntStream.range(0, 30_000).filter(v -> graph.degree(v) >= k).count() / 30_000.0)
          .isCloseTo(12.0 / k / (k + 1), withinPercentage(10));
    }
  }

  @Test
  void manyRumoursGiveOneAnswerOnAnyLayout() {
    Outcome.Complete result =
        Runs.runOnSeveralLayouts(
            with(
                Gossip::new,
                model -> {
                  model.entities = 300;
                  model.rumourProbability = 0.02;
                  model.forwardProbability = 0.3;
                  model.maxHops = 4;
                }),
            40);

    assertThat(metric(result, "rumours")).isCloseTo(300 * 0.02 * 40, withinPercentage(20));
    assertThat(metric(result, "delay.max")).isEqualTo(4);
  }

  @Test
  void refusesASourceThatIsNoNode() {
    assertThatThrownBy(with(Gossip::new, model -> model.source = "10000").get()::world)
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining("from 0 to 9999");
  }
}
