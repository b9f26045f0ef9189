package io.maha.runtime.peu;

import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.control.v1.Progress;
import io.maha.control.v1.Result;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.Traffic;
import java.util.List;
import java.util.OptionalLong;

/** Translates between the engine's records and the control port's messages. */
public final class Statuses {
  private Statuses() {}

  /** The progress that a status carries. */
  public static RunProgress progress(PeuStatus status) {
    Progress progress = status.getProgress();
    return new RunProgress(
        status.hasProgress(),
        progress.getFirstStep(),
        progress.getStep(),
        progress.getEntities(),
        new Traffic(
            progress.getLocalInteractions(),
            progress.getRemoteInteractions(),
            progress.getMigrations(),
            progress.getNetworkBytes(),
            0),
        status.hasCheckpointStep()
            ? OptionalLong.of(status.getCheckpointStep())
            : OptionalLong.empty(),
        List.copyOf(status.getWarningsList()),
        status.getWarningCount());
  }

  static PeuStatus.Builder of(RunProgress progress, long steps) {
    PeuStatus.Builder status =
        PeuStatus.newBuilder()
            .setPhase(progress.running() ? Phase.RUNNING : Phase.STARTING)
            .addAllWarnings(progress.warnings())
            .setWarningCount(progress.warningCount());
    progress.checkpointStep().ifPresent(status::setCheckpointStep);
    if (progress.running()) {
      Progress.Builder counts = status.getProgressBuilder();
      counts.setFirstStep(progress.firstStep()).setStep(progress.step()).setSteps(steps);
      count(counts, progress.entities(), progress.traffic());
    }
    return status;
  }

  static void end(PeuStatus.Builder status, Outcome outcome, Peu peu) {
    status.setPhase(outcome instanceof Outcome.Stopped ? Phase.STOPPED : Phase.COMPLETE);
    if (outcome instanceof Outcome.Stopped stopped && stopped.saved()) {
      status.setCheckpointStep(stopped.step()).getProgressBuilder().setStep(stopped.step());
    } else if (outcome instanceof Outcome.Complete complete) {
      count(
          status.getProgressBuilder().setStep(complete.steps()),
          complete.entities(),
          complete.traffic());
      status.setResult(
          Result.newBuilder()
              .setDigest(complete.digest())
              .setMaxLoad(complete.maxLoad())
              .setSteppingSeconds(complete.steppingSeconds())
              .setJson(peu.result(complete)));
    }
  }

  static Failure failure(RunFailure failure) {
    return failure(Failure.Kind.valueOf(failure.kind().name()), failure);
  }

  static Failure failure(Failure.Kind kind, Exception cause) {
    return Failure.newBuilder()
        .setKind(kind)
        .setMessage(String.valueOf(cause.getMessage()))
        .build();
  }

  private static void count(Progress.Builder progress, long entities, Traffic traffic) {
    progress
        .setEntities(entities)
        .setLocalInteractions(traffic.local())
        .setRemoteInteractions(traffic.remote())
        .setLcr(traffic.lcr())
        .setMigrations(traffic.migrations())
        .setNetworkBytes(traffic.networkBytes());
  }
}
