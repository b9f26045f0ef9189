package io.maha.api.runs;

import io.maha.api.backend.Observation;
import io.maha.api.backend.Observation.State;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What an observation means for a run that holds a grant. It decides, and does nothing. */
final class Lifecycle {
  private Lifecycle() {}

  /** Adds the progress, and the core time since the run was last metered. */
  static RunRecord measure(RunRecord run, @Nullable Observation seen, long storageBytes) {
    RunRecord.Meter meter = run.meter();
    long coreMillis = meter.coreMillis();
    Instant until = meter.until();
    if (seen != null
        && seen.upSince() != null
        && run.grant() != null
        && seen.upUntil().isAfter(until)) {
      Instant from = seen.upSince().isAfter(until) ? seen.upSince() : until;
      coreMillis +=
          Math.max(0, Duration.between(from, seen.upUntil()).toMillis())
              * run.grant().peus()
              * run.submission().lpsPerPeu();
      until = seen.upUntil();
    }
    return run.measured(
        seen == null || seen.progress() == null ? run.progress() : seen.progress(),
        new RunRecord.Meter(coreMillis, until, storageBytes));
  }

  /** The run's next state, for any observation but that it is complete. */
  static RunRecord decide(RunRecord run, @Nullable Observation seen, Allowance allowance) {
    if (run.phase().isFinal()) {
      return run;
    }
    if (seen != null && seen.state() == State.FAILED) {
      return run.in(Phase.FAILED, seen.reason(), seen.message());
    }
    RunRecord wanted = run.phase() == Phase.STOPPING ? run : interrupted(run, allowance);
    if (wanted.phase() == Phase.STOPPING) {
      return hasNoPeus(seen) ? wanted.idle() : wanted;
    }
    if (seen == null || hasNoPeus(seen)) {
      return run.in(Phase.PENDING);
    }
    return run.in(
        seen.state() == State.RUNNING ? Phase.RUNNING : Phase.PENDING,
        seen.reason(),
        seen.message());
  }

  static boolean hasNoPeus(@Nullable Observation seen) {
    return seen == null || seen.state() == State.STOPPED;
  }

  /** Suspending and scaling are one move: stop, give up the grant, and queue again or not. */
  private static RunRecord interrupted(RunRecord run, Allowance allowance) {
    if (run.wish().goal() == RunRecord.Goal.SUSPEND) {
      return run.in(Phase.STOPPING, "Suspending", "saving the run to suspend it");
    }
    if (!run.wish().size().equals(run.grant())) {
      return run.in(
          Phase.STOPPING,
          "Rescaling",
          "saving the run to move it to " + run.wish().size().peus() + " PEUs");
    }
    return allowance
        .storageObstacle()
        .map(full -> run.in(Phase.STOPPING, full.reason(), full.message()))
        .orElse(run);
  }
}
