package io.maha.cli.local;

import io.maha.control.PeuLaunch;
import io.maha.runtime.peu.RunProgress;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Takes a run through its attempts, until it is complete, interrupted or beyond recovery. */
public final class Supervisor {
  private static final Duration POLL = Duration.ofMillis(100);

  /** Follows the run, on the thread that called {@link #run()}. */
  public interface Observer {
    void progressed(RunProgress progress);

    void notice(String message);
  }

  private final LocalRun run;
  private final OutputFolder folder;
  private final Observer observer;
  private final BooleanSupplier interrupted;
  private final Launcher launcher;
  private final long startNanos = System.nanoTime();
  private final Instant runStarted;
  private OptionalLong checkpointStep = OptionalLong.empty();
  private boolean announcedStart;
  private int warningsShown;

  public Supervisor(
      LocalRun run,
      Map<String, String> storeSecrets,
      OutputFolder folder,
      Observer observer,
      BooleanSupplier interrupted) {
    this.run = run;
    this.folder = folder;
    this.observer = observer;
    this.interrupted = interrupted;
    this.launcher = new Launcher(run, folder, storeSecrets);
    this.runStarted = Instant.now().minusMillis((long) (1000 * folder.record().seconds()));
  }

  /** Returns {@link Ending.Stopped} only after an interruption. */
  public Ending run() throws InterruptedException {
    if (folder.isResumed()) {
      tidy();
    }
    for (int restarts = 0; ; restarts++) {
      folder.save(timed(folder.record().nextAttempt(restarts > 0)));
      Ending ending = attempt();
      if (ending instanceof Ending.Stopped stopped && !interrupted.getAsBoolean()) {
        ending =
            new Ending.Failed(Ending.Kind.TRANSIENT, isOverdue() ? overdue() : stopped.cause());
      }
      if (!(ending instanceof Ending.Failed failed)
          || failed.kind() != Ending.Kind.TRANSIENT
          || mustStop()) {
        return finish(ending);
      }
      if (restarts == run.restartLimit()) {
        String limit = restarts == 0 ? "" : "; giving up, since backoffLimit is " + restarts;
        return finish(new Ending.Failed(failed.kind(), failed.message() + limit));
      }
      observer.notice(
          "warning: "
              + failed.message()
              + "; restart "
              + (restarts + 1)
              + " of "
              + run.restartLimit());
    }
  }

  /** The newest checkpoint that this command has seen committed or resumed from. */
  public OptionalLong checkpointStep() {
    return checkpointStep;
  }

  private Ending attempt() throws InterruptedException {
    RunRecord record = folder.record();
    announcedStart = record.attempts() == 1;
    warningsShown = 0;
    try (Gang gang =
        launcher.start(
            new PeuLaunch.Attempt(record.id(), record.attempts(), record.restarts(), runStarted))) {
      Optional<Ending> ending = Optional.empty();
      while (ending.isEmpty() && !mustStop()) {
        ending = poll(gang);
      }
      return ending.isPresent() ? ending.get() : stop(gang);
    } finally {
      tidy();
    }
  }

  private Ending stop(Gang gang) throws InterruptedException {
    gang.stop();
    observer.notice("Saving a checkpoint and stopping");
    Duration limit = launcher.timeouts().stop();
    for (long begun = System.nanoTime(); System.nanoTime() - begun < limit.toNanos(); ) {
      Optional<Ending> ending = poll(gang);
      if (ending.isPresent()) {
        return ending.get();
      }
    }
    observer.notice("warning: the step under way did not end within " + limit.toSeconds() + " s");
    return new Ending.Stopped("the run was abandoned");
  }

  private Optional<Ending> poll(Gang gang) throws InterruptedException {
    Optional<Ending> ending = gang.await(POLL);
    RunProgress progress = gang.progress();
    List<String> warnings = progress.warnings();
    int unseen = Math.min(warnings.size(), Math.max(0, progress.warningCount() - warningsShown));
    warnings
        .subList(warnings.size() - unseen, warnings.size())
        .forEach(warning -> observer.notice("warning: " + warning));
    warningsShown = progress.warningCount();
    if (progress.running()) {
      checkpointStep = progress.checkpointStep();
      if (!announcedStart) {
        announcedStart = true;
        observer.notice(resumption(progress.firstStep()));
      }
    }
    if (ending.isEmpty()) {
      observer.progressed(progress);
    }
    return ending;
  }

  private String resumption(long step) {
    if (run.valid().isStudy()) {
      return "Resuming the study, of which "
          + 100 * step / run.valid().totalSteps()
          + "% is finished";
    }
    return step == 0
        ? "No checkpoint to resume from, so starting from step 0"
        : "Resuming from step " + step;
  }

  private Ending finish(Ending ending) {
    if (!(ending instanceof Ending.Complete)) {
      try {
        folder.save(timed(folder.record()));
      } catch (RunFailedException e) {
        // Only the time so far is lost, which must not hide why the run ended.
        observer.notice("warning: " + e.getMessage());
      }
    }
    return ending;
  }

  private void tidy() {
    try {
      launcher.tidy();
    } catch (IOException e) {
      observer.notice("warning: cannot remove temporary files: " + e.getMessage());
    }
  }

  private RunRecord timed(RunRecord record) {
    return record.withSeconds(Duration.between(runStarted, Instant.now()).toMillis() / 1e3);
  }

  private boolean mustStop() {
    return interrupted.getAsBoolean() || isOverdue();
  }

  private boolean isOverdue() {
    Long limit = run.valid().spec().activeDeadlineSeconds();
    return limit != null && System.nanoTime() - startNanos >= TimeUnit.SECONDS.toNanos(limit);
  }

  private String overdue() {
    return "the run passed its activeDeadlineSeconds of "
        + run.valid().spec().activeDeadlineSeconds();
  }
}
