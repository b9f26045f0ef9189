package io.maha.runtime.peu;

import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.engine.Engine;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.output.RunFiles;
import io.maha.runtime.transport.MeshSettings;
import io.maha.spec.FederationSpec;
import io.maha.spec.RunSpec;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One engine with its records. */
final class LoneRun implements Work {
  /**
   * What the engine is given besides its spec.
   *
   * @param stepsCsv where the run's files go, or null for nowhere
   */
  record Setup(
      MeshSettings mesh,
      LoadMap loads,
      @Nullable CheckpointSettings checkpoints,
      @Nullable Path stepsCsv) {}

  private final @Nullable RunFiles files;
  private final @Nullable FederationPort port;
  private final Recorder recorder;
  private final Engine engine;

  LoneRun(ValidRun run, Setup setup, Warnings warnings, Consumer<String> log) {
    RunSpec spec = run.spec();
    RunPlan plan = RunPlans.of(run);
    FederationSpec federation = spec.federation();
    port =
        federation == null || setup.mesh().peu() != 0
            ? null
            : new FederationPort(federation, plan.timeline().endTime(), warnings);
    Path csv = setup.stepsCsv();
    files =
        csv == null
            ? null
            : new RunFiles(
                csv, run.world(), plan.timeline(), plan.steps(), spec.snapshots().everySteps());
    recorder =
        new Recorder(
            files == null ? new RunListener() {} : files,
            spec.study().warmupSteps(),
            port == null ? null : port.federation,
            warnings,
            log);
    engine = new Engine(plan, setup.mesh(), setup.loads(), setup.checkpoints(), recorder);
  }

  @Override
  public Outcome run() {
    try (files) {
      return port == null ? engine.run() : port.serveDuring(engine::run);
    }
  }

  @Override
  public void requestStop() {
    engine.requestStop();
  }

  @Override
  public void abort(RunFailure failure) {
    engine.abort(failure);
  }

  @Override
  public RunProgress progress() {
    return recorder.progress();
  }
}
