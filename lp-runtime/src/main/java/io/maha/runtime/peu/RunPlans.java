package io.maha.runtime.peu;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Timeline;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.store.BlobStore;
import io.maha.spec.CheckpointSpec;
import io.maha.spec.MigrationSpec;
import io.maha.spec.RunSpec;
import io.maha.spec.validation.ValidRun;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Objects;

/** Puts a validated spec in the engine's terms. Their enums have the same constants. */
public final class RunPlans {
  private RunPlans() {}

  public static RunPlan of(ValidRun run) {
    RunSpec spec = run.spec();
    MigrationSpec migration = spec.migration();
    return new RunPlan(
        run.model(),
        run.steps(),
        timeline(spec),
        spec.seed(),
        spec.peus(),
        spec.lpsPerPeu(),
        Placement.valueOf(spec.placement().name()),
        run.heuristic(),
        new MigrationSettings(
            migration.factor(),
            migration.cooldown(),
            migration.window(),
            migration.startStep(),
            Objects.requireNonNullElse(migration.stopStep(), Long.MAX_VALUE),
            MigrationSettings.Balance.valueOf(migration.balance().name())),
        new ProximitySettings(
            ProximitySettings.Algorithm.valueOf(spec.proximity().name()),
            spec.cellSize(),
            spec.reuseDistances()));
  }

  private static Timeline timeline(RunSpec spec) {
    return new Timeline(
        Timeline.Synchronization.valueOf(Objects.requireNonNull(spec.synchronization()).name()),
        Objects.requireNonNullElse(spec.endTime(), 0.0));
  }

  static CheckpointSettings checkpoints(ValidRun run, BlobStore store, Duration defaultInterval) {
    CheckpointSpec spec = run.spec().checkpoint();
    Duration every;
    if (spec.everySeconds() != null) {
      every = Duration.ofSeconds(spec.everySeconds());
    } else {
      every = spec.everySteps() == 0 ? defaultInterval : Duration.ZERO;
    }
    // A step stands for a time only together with these two.
    Double endTime = run.spec().endTime();
    String stretch =
        endTime == null
            ? ""
            : " until "
                + new BigDecimal(endTime)
                    .round(new MathContext(17))
                    .stripTrailingZeros()
                    .toPlainString()
                + " in "
                + run.steps()
                + " steps";
    return new CheckpointSettings(
        store, run.model().experiment() + stretch, spec.everySteps(), every);
  }
}
