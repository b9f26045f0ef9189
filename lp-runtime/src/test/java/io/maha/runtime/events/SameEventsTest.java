package io.maha.runtime.events;

import static io.maha.runtime.Timeline.Synchronization.CONSERVATIVE;
import static io.maha.runtime.Timeline.Synchronization.OPTIMISTIC;
import static io.maha.runtime.engine.TestRun.assertSameAnswer;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.model.Model;
import io.maha.models.Phold;
import io.maha.models.games.GameServers;
import io.maha.models.hla.HlaFederation;
import io.maha.runtime.Outcome;
import io.maha.runtime.Overhead;
import io.maha.runtime.Timeline.Synchronization;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.engine.TestRun;
import io.maha.runtime.store.DirectoryStore;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SameEventsTest {
  enum Case {
    PHOLD(40, () -> phold(0.1)),
    PHOLD_WITH_EVERY_TIME_TIED(40, () -> phold(1)),
    TANGLE(40, () -> new Tangle(200, 0.5)),
    GAME_SERVERS(4, SameEventsTest::games),
    HLA_FEDERATION(1, SameEventsTest::federation);

    final double endTime;

    @SuppressWarnings("ImmutableEnumChecker")
    final Supplier<Model> model;

    Case(double endTime, Supplier<Model> model) {
      this.endTime = endTime;
      this.model = model;
    }

    TestRun run(Synchronization synchronization) {
      return TestRun.of(model).events(synchronization, endTime).steps(8).heuristic("maha").eager();
    }
  }

  private static Model phold(double lookahead) {
    Phold model = new Phold();
    model.entities = 200;
    model.lookahead = lookahead;
    model.remote = 0.7;
    return model;
  }

  private static Model games() {
    GameServers model = new GameServers();
    model.servers = 6;
    model.clients = 120;
    model.capacity = 22;
    model.probeSeconds = 1;
    model.migration = GameServers.ClientMigration.EARLY;
    return model;
  }

  private static Model federation() {
    HlaFederation model = new HlaFederation();
    StringBuilder links = new StringBuilder("rti a 3e5 0.005 4; a b");
    for (int i = 0; i < 30; i++) {
      links.append("; f").append(i).append(i % 2 == 0 ? " a" : " b");
    }
    model.links = links.toString();
    model.publishers = "f*";
    model.subscribers = "f2,f3";
    model.regulating = "f1*";
    model.constrained = "f*";
    model.updateRate = 8;
    model.advance = HlaFederation.Advance.NER;
    return model;
  }

  @ParameterizedTest
  @EnumSource
  void bothSynchronisersAnswerAsOneLpDoes(Case scenario) {
    Outcome.Complete alone = scenario.run(CONSERVATIVE).complete();

    Overhead wasted = Overhead.NONE;
    long migrations = 0;
    for (int[] layout : new int[][] {{1, 2}, {1, 8}, {2, 2}, {3, 1}}) {
      Outcome.Complete careful = scenario.run(CONSERVATIVE).layout(layout[0], layout[1]).complete();
      Outcome.Complete bold = scenario.run(OPTIMISTIC).layout(layout[0], layout[1]).complete();

      assertSameAnswer(careful, alone);
      assertSameAnswer(bold, alone);

      assertThat(careful.traffic().overhead().rollbacks()).isZero();

      migrations += bold.traffic().migrations();
      assertThat(bold.traffic().migrations()).isEqualTo(careful.traffic().migrations());
      assertThat(bold.traffic().remote()).isEqualTo(careful.traffic().remote());
      wasted = wasted.plus(careful.traffic().overhead()).plus(bold.traffic().overhead());
    }
    assertThat(migrations).isPositive();
    // Over all layouts, since these depend on timing.
    assertThat(wasted.nullMessages()).isPositive();
    assertThat(wasted.rollbacks()).isPositive();
    assertThat(wasted.antiMessages()).isPositive();
  }

  @Property(tries = 30, seed = "1985", shrinking = ShrinkingMode.OFF)
  void noLayoutOrNumberOfStepsChangesTheAnswer(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 150) int entities,
      @ForAll @IntRange(min = 1, max = 3) int peus,
      @ForAll @IntRange(min = 1, max = 3) int lpsPerPeu,
      @ForAll @IntRange(min = 1, max = 25) int steps,
      @ForAll @IntRange(max = 2) int variant,
      @ForAll("heuristics") Heuristic heuristic) {
    Supplier<Model> model = () -> new Tangle(entities, variant == 0 ? 0 : 0.5);
    Synchronization synchronization = variant == 2 ? CONSERVATIVE : OPTIMISTIC;

    assertSameAnswer(
        TestRun.of(model)
            .events(synchronization, 20)
            .seed(seed)
            .steps(steps)
            .layout(peus, lpsPerPeu)
            .heuristic(heuristic)
            .eager()
            .complete(),
        TestRun.of(model).events(synchronization, 20).seed(seed).steps(1).complete());
  }

  @Provide
  Arbitrary<Heuristic> heuristics() {
    return Arbitraries.of(Heuristic.installed());
  }

  @ParameterizedTest
  @CsvSource({
    "TANGLE, OPTIMISTIC, 3, CONSERVATIVE, 2",
    "TANGLE, CONSERVATIVE, 1, OPTIMISTIC, 4",
    "GAME_SERVERS, OPTIMISTIC, 4, OPTIMISTIC, 1",
    "HLA_FEDERATION, CONSERVATIVE, 2, OPTIMISTIC, 3"
  })
  void aCheckpointResumesOnAnyLayoutInEitherMode(
      Case scenario,
      Synchronization before,
      int lpsBefore,
      Synchronization after,
      int lpsAfter,
      @TempDir Path folder) {
    CheckpointSettings saving =
        new CheckpointSettings(new DirectoryStore(folder), "events", 5, Duration.ZERO);
    Outcome.Complete whole = scenario.run(before).lps(lpsBefore).checkpoints(saving).complete();

    TestRun resumed = scenario.run(after).lps(lpsAfter).checkpoints(saving);
    assertSameAnswer(resumed.complete(), whole);
    assertThat(resumed.startedFrom).isEqualTo(5);
  }

  @Test
  void theSampleOfFormatOneStillResumes() throws Exception {
    Path sample = Path.of(getClass().getResource("/checkpoints/format-1-events").toURI());
    TestRun resumed =
        Case.TANGLE
            .run(OPTIMISTIC)
            .lps(3)
            .checkpoints(
                new CheckpointSettings(new DirectoryStore(sample), "events", 0, Duration.ZERO));

    assertSameAnswer(resumed.complete(), Case.TANGLE.run(CONSERVATIVE).complete());
    assertThat(resumed.startedFrom).isEqualTo(5);
  }

  /** Users compare digests between versions and machines. A new value here breaks that promise. */
  @Test
  void digestsStayAsReleased() {
    Outcome.Complete tangle = Case.TANGLE.run(CONSERVATIVE).complete();

    assertThat(tangle.digest())
        .isEqualTo("c6dfe9309daa90b008b2847bca25b6f7e0dd4be0ae3c41c0bd96cf1be6221dd1");
    assertThat(tangle.traffic().overhead()).isEqualTo(Overhead.NONE);
    for (String metric : new String[] {"born", "died", "alarms"}) {
      assertThat(tangle.metrics().get(metric).longValue()).as(metric).isGreaterThan(100);
    }
  }
}
