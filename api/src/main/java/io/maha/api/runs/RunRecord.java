package io.maha.api.runs;

import io.maha.api.backend.Progress;
import io.maha.api.backend.Size;
import io.maha.api.common.Checks;
import io.maha.api.common.Json;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that the service keeps of a run, stored as JSON. Fields may be added, and none renamed.
 *
 * @param grant what it holds of the quota, from its start until its PEUs are gone
 * @param version rises with every change
 */
record RunRecord(
    Submission submission,
    Wish wish,
    Status status,
    @Nullable Size grant,
    Progress progress,
    Meter meter,
    long version) {
  /**
   * What never changes.
   *
   * @param inputs the hash of each upload that the spec names
   */
  record Submission(
      String id,
      String tenant,
      String name,
      String model,
      int lpsPerPeu,
      Map<String, String> inputs,
      @Nullable String idempotencyKey,
      String sha256,
      Instant createdAt) {}

  /** What the tenant has asked for. The dispatcher brings it about. */
  record Wish(Goal goal, Size size) {}

  enum Goal {
    RUN,
    SUSPEND,
    DELETE
  }

  record Status(
      Phase phase,
      String reason,
      String message,
      @Nullable Instant startedAt,
      @Nullable Instant finishedAt,
      @Nullable String digest) {}

  /** What it has used, counted up to a time. */
  record Meter(long coreMillis, Instant until, long storageBytes) {}

  private static final int MAX_MESSAGE = 4000;

  String id() {
    return submission.id();
  }

  String tenant() {
    return submission.tenant();
  }

  Phase phase() {
    return status.phase();
  }

  RunRecord wishing(Goal goal) {
    return new RunRecord(
        submission, new Wish(goal, wish.size()), status, grant, progress, meter, version);
  }

  RunRecord wishing(Size size) {
    return new RunRecord(
        submission, new Wish(wish.goal(), size), status, grant, progress, meter, version);
  }

  RunRecord granted(@Nullable Size size) {
    return new RunRecord(submission, wish, status, size, progress, meter, version);
  }

  RunRecord measured(Progress newProgress, Meter newMeter) {
    return new RunRecord(submission, wish, status, grant, newProgress, newMeter, version);
  }

  /** Versions follow the clock, so that one which a crash has lost is not used again. */
  RunRecord nextVersion() {
    return new RunRecord(
        submission,
        wish,
        status,
        grant,
        progress,
        meter,
        Math.max(version + 1, System.currentTimeMillis()));
  }

  RunRecord in(Phase phase) {
    return in(phase, "", "");
  }

  /** The first end stands. */
  RunRecord in(Phase phase, String reason, String message) {
    return in(phase, reason, message, null);
  }

  private RunRecord in(Phase phase, String reason, String message, @Nullable String digest) {
    if (phase().isFinal()) {
      return this;
    }
    Status next =
        new Status(
            phase,
            reason,
            message
                .lines()
                .map(Checks::printable)
                .collect(Collectors.joining("\n"))
                .transform(text -> text.substring(0, Math.min(MAX_MESSAGE, text.length()))),
            status.startedAt() == null && phase == Phase.PENDING ? Json.now() : status.startedAt(),
            phase.isFinal() ? Json.now() : null,
            digest);
    return new RunRecord(submission, wish, next, grant, progress, meter, version);
  }

  RunRecord complete(String digest) {
    return in(Phase.COMPLETE, "", "", digest);
  }

  /** Without PEUs, and so queued or suspended as the tenant wishes. */
  RunRecord idle() {
    return granted(null).in(wish.goal() == Goal.RUN ? Phase.QUEUED : Phase.SUSPENDED);
  }

  Run view() {
    return new Run(
        id(),
        submission.name(),
        submission.model(),
        phase(),
        status.reason(),
        status.message(),
        wish.size().peus(),
        submission.lpsPerPeu(),
        wish.size().memoryBytes(),
        progress.step(),
        progress.percent(),
        progress.lcr(),
        progress.migrations(),
        progress.restarts(),
        meter.coreMillis() / 1e3,
        meter.storageBytes(),
        status.digest(),
        submission.createdAt(),
        status.startedAt(),
        status.finishedAt(),
        version);
  }
}
