package io.maha.runtime.peu;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.control.v1.Failure;
import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Timeline;
import io.maha.runtime.store.DirectoryStore;
import io.maha.spec.MigrationSpec;
import io.maha.spec.RunSpec;
import io.maha.spec.reading.SpecReader;
import io.maha.spec.validation.SpecValidator;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunPlansTest {
  private static ValidRun run(String fields) {
    return SpecValidator.installed()
        .validate(SpecReader.value("{model: {name: manet}, steps: 9, " + fields + "}"));
  }

  @Test
  void theSpecsDefaultsAreTheEngines() {
    RunPlan plan = RunPlans.of(run(""));
    assertThat(plan.migration()).isEqualTo(MigrationSettings.DEFAULTS);
    assertThat(plan.proximity()).isEqualTo(ProximitySettings.DEFAULTS);
  }

  @Test
  void carriesEverySetting() {
    ValidRun run =
        run(
            """
            seed: -4, peus: 2, lpsPerPeu: 3, placement: block,
            proximity: all-pairs, cellSize: 7, reuseDistances: true,
            migration: {heuristic: gaia, factor: 2, cooldown: 3, window: 4, startStep: 5, stopStep: 6,
                        balance: speed}
            """);
    assertThat(run.heuristic().name()).isEqualTo("gaia");
    assertThat(RunPlans.of(run))
        .isEqualTo(
            new RunPlan(
                run.model(),
                9,
                Timeline.STEPPED,
                -4,
                2,
                3,
                Placement.BLOCK,
                run.heuristic(),
                new MigrationSettings(2, 3, 4, 5, 6, MigrationSettings.Balance.SPEED),
                new ProximitySettings(ProximitySettings.Algorithm.ALL_PAIRS, 7, true)));
  }

  @ParameterizedTest
  @CsvSource({"'', 60", "'everySteps: 5', 0", "'everySeconds: 0', 0", "'everySeconds: 7', 7"})
  void theLaunchersIntervalAppliesOnlyIfTheSpecSetsNoPeriod(String checkpoint, long seconds) {
    ValidRun run = run("checkpoint: {" + checkpoint + "}");
    assertThat(
            RunPlans.checkpoints(run, new DirectoryStore(Path.of("unused")), Duration.ofSeconds(60))
                .every())
        .hasSeconds(seconds);
  }

  @Test
  void enumsThatAreMappedByNameAgree() {
    assertThat(names(Placement.values())).containsAll(names(RunSpec.Placement.values()));
    assertThat(names(ProximitySettings.Algorithm.values()))
        .containsAll(names(RunSpec.Proximity.values()));
    assertThat(names(MigrationSettings.Balance.values()))
        .containsAll(names(MigrationSpec.Balance.values()));
    assertThat(names(Failure.Kind.values())).containsAll(names(RunFailure.Kind.values()));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Enum::name).toList();
  }
}
