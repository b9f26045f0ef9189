package io.maha.runtime.peu;

import io.maha.runtime.RunListener;
import io.maha.runtime.Snapshot;
import io.maha.runtime.StepReport;
import io.maha.runtime.Traffic;
import io.maha.runtime.federation.Federation;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the engine reports: the latest for whoever asks, and all of it for the run's files.
 */
final class Recorder implements RunListener {
  private final RunListener files;
  private final long warmupSteps;
  private final @Nullable Federation federation;
  private final Warnings warnings;
  private final Consumer<String> log;
  private boolean running;
  private long firstStep;
  private OptionalLong checkpointStep = OptionalLong.empty();
  private volatile @Nullable StepReport latest;

  Recorder(
      RunListener files,
      long warmupSteps,
      @Nullable Federation federation,
      Warnings warnings,
      Consumer<String> log) {
    this.files = files;
    this.warmupSteps = warmupSteps;
    this.federation = federation;
    this.warnings = warnings;
    this.log = log;
  }

  @Override
  public long warmupSteps() {
    return warmupSteps;
  }

  @Override
  public Optional<Federation> federation() {
    return Optional.ofNullable(federation);
  }

  @Override
  public void started(long step) {
    files.started(step);
    synchronized (this) {
      running = true;
      firstStep = step;
      checkpointStep = step == 0 ? OptionalLong.empty() : OptionalLong.of(step);
    }
    log.accept(step == 0 ? "running" : "running from the checkpoint of step " + step);
  }

  @Override
  public void stepped(StepReport report) {
    files.stepped(report);
    latest = report;
  }

  @Override
  public Optional<Snapshot.Request> snapshotWanted(long step) {
    return files.snapshotWanted(step);
  }

  @Override
  public void snapshot(Snapshot snapshot) {
    files.snapshot(snapshot);
  }

  @Override
  public void committing(long step) {
    files.committing(step);
  }

  @Override
  public synchronized void committed(long step) {
    checkpointStep = OptionalLong.of(step);
  }

  @Override
  public void warning(String message) {
    warnings.accept(message);
  }

  synchronized RunProgress progress() {
    StepReport report = latest;
    return warnings.addedTo(
        running,
        firstStep,
        report == null ? firstStep : report.step(),
        report == null ? 0 : report.entities(),
        report == null ? Traffic.NONE : report.sinceStart(),
        checkpointStep);
  }
}
