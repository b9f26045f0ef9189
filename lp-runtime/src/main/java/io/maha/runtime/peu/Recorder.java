package io.maha.runtime.peu;

import io.maha.runtime.RunListener;
import io.maha.runtime.StepReport;
import io.maha.runtime.Traffic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps what the engine reports: the latest for whoever asks, and every step for the CSV file. */
final class Recorder implements RunListener, AutoCloseable {
  private static final int KEPT_WARNINGS = 10;

  private final @Nullable StepsCsv csv;
  private final Consumer<String> log;
  private final Deque<String> warnings = new ArrayDeque<>();
  private int warningCount;
  private boolean running;
  private long firstStep;
  private OptionalLong checkpointStep = OptionalLong.empty();
  private volatile @Nullable StepReport latest;

  Recorder(@Nullable StepsCsv csv, Consumer<String> log) {
    this.csv = csv;
    this.log = log;
  }

  @Override
  public void started(long step) {
    if (csv != null) {
      csv.continueAfter(step);
    }
    synchronized (this) {
      running = true;
      firstStep = step;
      checkpointStep = step == 0 ? OptionalLong.empty() : OptionalLong.of(step);
    }
    log.accept(step == 0 ? "running" : "running from the checkpoint of step " + step);
  }

  @Override
  public void stepped(StepReport report) {
    if (csv != null) {
      csv.add(report);
    }
    latest = report;
  }

  @Override
  public void committing(long step) {
    if (csv != null) {
      csv.sync();
    }
  }

  @Override
  public synchronized void committed(long step) {
    checkpointStep = OptionalLong.of(step);
  }

  @Override
  public void warning(String message) {
    log.accept("warning: " + message);
    synchronized (this) {
      warningCount++;
      warnings.addLast(message);
      if (warnings.size() > KEPT_WARNINGS) {
        warnings.removeFirst();
      }
    }
  }

  synchronized RunProgress progress() {
    StepReport report = latest;
    return new RunProgress(
        running,
        firstStep,
        report == null ? firstStep : report.step(),
        report == null ? 0 : report.entities(),
        report == null ? Traffic.NONE : report.sinceStart(),
        checkpointStep,
        List.copyOf(warnings),
        warningCount);
  }

  @Override
  public void close() {
    if (csv != null) {
      csv.close();
    }
  }
}
