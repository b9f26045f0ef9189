package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.Outcome;
import io.maha.runtime.engine.Manets;
import io.maha.runtime.engine.TestRun;
import io.maha.runtime.load.InMemoryLoadMap;
import io.maha.runtime.load.Load;
import io.maha.runtime.load.LoadMap;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceTest {
  private static final MigrationSettings BY_SPEED =
      new MigrationSettings(1.1, 10, 20, 0, Long.MAX_VALUE, MigrationSettings.Balance.SPEED);

  /** A load map that changes what LPs publish. */
  private record EditedMap(LoadMap map, BiFunction<Integer, Load, Load> edit) implements LoadMap {
    @Override
    public void publish(long epoch, int lp, Load load) {
      map.publish(epoch, lp, edit.apply(lp, load));
    }

    @Override
    public CompletableFuture<List<Load>> loads(long epoch) {
      return map.loads(epoch);
    }

    @Override
    public void close() {}
  }

  /** Everyone hears only from entity 0, and so wants to join it. */
  private record Fan() implements Entity<String> {
    @Override
    public void step(Self self) {
      if (self.id() == 0) {
        self.broadcast(1000, "come");
      }
    }
  }

  @Test
  void theBandHoldsWhenAllWantOneLp() {
    Model fans = () -> World.torus(10, 10).populate(1000, id -> new Fan());
    TestRun run =
        TestRun.of(() -> fans).steps(450).lps(4).placement(Placement.BLOCK).heuristic("gaia");
    Outcome.Complete result = run.complete();

    assertThat(result.lps().get(0).entities()).isEqualTo(274);
    assertThat(result.lps())
        .allSatisfy(lp -> assertThat(lp.entities()).isGreaterThanOrEqualTo(225));
    assertThat(run.reports)
        .allSatisfy(report -> assertThat(report.load()).isLessThanOrEqualTo(1.1));
  }

  /** Entity 0 has 400 children in step 3. */
  private record Queen() implements Entity<String> {
    @Override
    public void step(Self self) {
      for (int i = 0; self.id() == 0 && self.step() == 3 && i < 400; i++) {
        self.spawn(new Queen());
      }
    }
  }

  @Test
  void birthsOnOneLpAreSpreadInTheNextStep() {
    Model hive = () -> World.torus(10, 10).populate(400, id -> new Queen());
    TestRun run = TestRun.of(() -> hive).steps(4).lps(4).heuristic("eha");
    Outcome.Complete result = run.complete();

    assertThat(run.reports.get(2).load()).isEqualTo(2.5);
    assertThat(result.lps()).allSatisfy(lp -> assertThat(lp.entities()).isBetween(180L, 220L));
  }

  @Test
  void theBalancerBelievesTheMap() {
    LoadMap inflated =
        new EditedMap(
            new InMemoryLoadMap(2),
            (lp, load) -> new Load(load.entities() + (lp == 0 ? 800 : 0), 0));
    Outcome.Complete result =
        TestRun.of(Manets::small).steps(410).lps(2).heuristic("eha").loads(inflated).complete();

    assertThat(result.lps().get(0).entities()).isBetween(280L, 520L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "eha"})
  void entitiesFlowToTheFasterLpFromTheBorderAndStayThere(String heuristic) {
    LoadMap uneven =
        new EditedMap(
            new InMemoryLoadMap(2), (lp, load) -> new Load(load.entities(), lp == 0 ? 1 : 3));
    TestRun run =
        TestRun.of(() -> Manets.of(4000))
            .steps(900)
            .lps(2)
            .placement(Placement.SPATIAL)
            .heuristic(heuristic)
            .migration(BY_SPEED)
            .loads(uneven);
    Outcome.Complete result = run.complete();

    assertThat(result.lps().get(0).entities()).isBetween(900L, 1100L);
    assertThat(result.maxLoad()).isLessThanOrEqualTo(1.1);
    assertThat(run.reports.get(402).inStep().lcr())
        .isGreaterThan(run.reports.get(398).inStep().lcr() - 0.03);
    assertThat(run.reports.subList(410, 900))
        .allMatch(report -> report.inStep().migrations() < 100);
    assertThat(result.digest())
        .isEqualTo(TestRun.of(() -> Manets.of(4000)).steps(900).complete().digest());
  }

  @Test
  void aLostMapEndsTheRunWithItsCause() {
    LoadMap broken =
        new LoadMap() {
          @Override
          public void publish(long epoch, int lp, Load load) {}

          @Override
          public CompletableFuture<List<Load>> loads(long epoch) {
            return CompletableFuture.failedFuture(new IOException("no member"));
          }

          @Override
          public void close() {}
        };

    assertThatThrownBy(
            () ->
                TestRun.of(() -> Manets.of(100))
                    .steps(500)
                    .lps(2)
                    .heuristic("eha")
                    .loads(broken)
                    .complete())
        .hasMessage("the load map failed: no member");
  }
}
