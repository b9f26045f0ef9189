package io.maha.runtime.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Model;
import io.maha.models.Manet;
import io.maha.runtime.Outcome;
import io.maha.runtime.StepReport;
import io.maha.runtime.engine.Manets;
import io.maha.runtime.engine.TestRun;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A default {@link Manet} is the MAHA paper's scenario. */
class ManetTest {
  @ParameterizedTest
  @EnumSource(Manet.Mobility.class)
  void aBroadcastReachesAsManyAsTheFormulaSays(Manet.Mobility mobility) {
    int steps = 200;
    Outcome.Complete result =
        TestRun.of(Runs.with(Manet::new, model -> model.mobility = mobility))
            .steps(steps)
            .complete();

    double perBroadcast = 9_999 * Math.PI * 250 * 250 / 1e8;
    double deliveredBroadcasts = 10_000 * 0.5 * (steps - 1);
    assertThat(result.metrics().get("received").doubleValue())
        .isCloseTo(perBroadcast * deliveredBroadcasts, withinPercentage(1));
    assertThat(result.metrics().get("received")).isEqualTo(result.traffic().local());
  }

  @Test
  void eachPingToTheNearestReachesOneHost() {
    Supplier<Model> pings =
        Runs.with(
            Manet::new,
            model -> {
              model.traffic = Manet.Traffic.NEAREST;
              model.sendProbability = 1;
            });
    assertThat(TestRun.of(pings).steps(6).lps(3).complete().metrics())
        .containsEntry("received", 50_000L);
  }

  @Test
  void randomPlacementKeepsOneInteractionInEightLocal() {
    Outcome.Complete result = TestRun.of(Manet::new).steps(100).lps(8).complete();

    assertThat(result.traffic().lcr()).isCloseTo(0.125, within(0.003));
    assertThat(result.traffic().migrations()).isZero();
    assertThat(result.maxLoad()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"eha", "maha"})
  void migrationMakesMostInteractionsLocalWithinTheBand(String heuristic) {
    Outcome.Complete result =
        TestRun.of(Manet::new).steps(1000).lps(8).heuristic(heuristic).complete();

    assertThat(result.traffic().lcr()).isGreaterThan(0.85);
    assertThat(result.maxLoad()).isGreaterThan(1).isLessThanOrEqualTo(1.1);
    assertThat(result.lps()).allSatisfy(lp -> assertThat(lp.entities()).isBetween(1125L, 1375L));
  }

  @Test
  void spatialPlacementStartsEvenAndMostlyLocal() {
    Outcome.Complete result =
        TestRun.of(Manet::new).steps(3).lps(7).placement(Placement.SPATIAL).complete();

    assertThat(result.traffic().lcr()).isGreaterThan(0.92);
    assertThat(result.lps()).allSatisfy(lp -> assertThat(lp.entities()).isBetween(1428L, 1429L));
  }

  @Test
  void entitiesMoveOnlyBetweenTheGivenSteps() {
    TestRun run =
        TestRun.of(Manets::small)
            .steps(60)
            .lps(3)
            .heuristic("gaia")
            .migration(new MigrationSettings(1.1, 0, 20, 20, 40, MigrationSettings.Balance.COUNT));
    run.complete();

    assertThat(
            run.reports.stream()
                .filter(report -> report.inStep().migrations() > 0)
                .map(StepReport::step))
        .contains(21L, 39L)
        .allMatch(step -> step >= 20 && step < 40);
  }

  @Test
  void messageBytesCrossTheNetwork() {
    Outcome.Complete small = overUdp("none", model -> model.messageBytes = 200);
    Outcome.Complete large = overUdp("none", model -> model.messageBytes = 1200);

    // Placed at random on two LPs, each delivered broadcast crosses once.
    assertThat((double) large.traffic().networkBytes() - small.traffic().networkBytes())
        .isCloseTo(1000 * 10_000 * 0.5 * 9, withinPercentage(2));
  }

  @Test
  void stateBytesCrossTheNetworkEvenWhenTheyExceedATerm() {
    Consumer<Manet> few =
        model -> {
          model.entities = 100;
          model.side = 1000;
        };
    Outcome.Complete light = overUdp("eha", few.andThen(model -> model.stateBytes = 0));
    Outcome.Complete heavy = overUdp("eha", few.andThen(model -> model.stateBytes = 300_000));

    assertThat(heavy.traffic().migrations()).isEqualTo(light.traffic().migrations()).isPositive();
    assertThat((double) heavy.traffic().networkBytes() - light.traffic().networkBytes())
        .isCloseTo(300_000.0 * heavy.traffic().migrations(), withinPercentage(1));
  }

  private static Outcome.Complete overUdp(String heuristic, Consumer<Manet> changes) {
    return TestRun.of(Runs.with(Manet::new, changes)).layout(2, 1).heuristic(heuristic).complete();
  }
}
