package io.maha.operator.lifecycle;

import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Progress;
import io.maha.control.v1.Result;
import io.maha.operator.lifecycle.Decision.Notice;
import io.maha.spec.Attempt;
import io.maha.spec.Attempt.Stage;
import io.maha.spec.RunCondition;
import io.maha.spec.RunStatus;
import io.maha.spec.RunStatus.Phase;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The next status while it is being decided. What is not touched stays equal to the last. */
final class StatusDraft {
  private final RunStatus last;
  private final Instant now;
  private final Map<String, RunCondition> conditions = new LinkedHashMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private Phase phase;
  private Attempt attempt;
  private int restarts;
  private @Nullable Progress progress;
  private @Nullable Long checkpointStep;
  private @Nullable String lastWarning;
  private @Nullable String startTime;
  private @Nullable String completionTime;
  private @Nullable Result result;

  StatusDraft(RunStatus last, Instant now) {
    this.last = last;
    this.now = now;
    last.conditions().forEach(condition -> conditions.put(condition.type(), condition));
    phase = last.phase();
    attempt = last.attempt();
    restarts = last.restarts();
    checkpointStep = last.checkpointStep();
    lastWarning = last.lastWarning();
    startTime = last.startTime();
    completionTime = last.completionTime();
  }

  static String timestamp(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  Attempt attempt() {
    return attempt;
  }

  int restarts() {
    return restarts;
  }

  void countRestart() {
    restarts++;
  }

  Duration timeInStage() {
    return since(attempt.since());
  }

  Duration timeActive() {
    return startTime == null ? Duration.ZERO : since(startTime);
  }

  /** How long the condition has had this status. */
  Duration timeIn(String type, String status) {
    RunCondition condition = conditions.get(type);
    return condition != null && condition.status().equals(status)
        ? since(condition.lastTransitionTime())
        : Duration.ZERO;
  }

  private Duration since(String time) {
    return Duration.between(Instant.parse(time), now);
  }

  void enter(Stage stage) {
    // The start-up deadline spans creating and starting.
    String since = stage == Stage.STARTING ? attempt.since() : timestamp(now);
    attempt =
        new Attempt(
            attempt.number(),
            stage,
            since,
            attempt.peus(),
            attempt.layout(),
            attempt.warnings(),
            attempt.silentNodes());
  }

  void launch(int peus, String layout) {
    attempt =
        new Attempt(
            attempt.number(),
            Stage.CREATING,
            timestamp(now),
            peus,
            layout,
            0,
            attempt.silentNodes());
  }

  void nextAttempt(List<String> silentNodes) {
    attempt =
        new Attempt(attempt.number() + 1, Stage.WAITING, timestamp(now), 0, "", 0, silentNodes);
  }

  void activate() {
    if (startTime == null) {
      startTime = timestamp(now);
      enter(Stage.WAITING);
    }
  }

  void deactivate() {
    startTime = null;
  }

  void record(PeuStatus report) {
    if (report.hasProgress()) {
      progress = report.getProgress();
    }
    if (report.hasCheckpointStep()) {
      checkpointStep = report.getCheckpointStep();
    } else if (report.getPhase() == io.maha.control.v1.Phase.RUNNING) {
      checkpointStep = null;
    }
    int listed = report.getWarningsCount();
    int unseen = Math.min(listed, report.getWarningCount() - attempt.warnings());
    if (unseen > 0) {
      // Only the newest, so that a model that warns in every step cannot flood the API server.
      warn(new Cause("PeuWarning", report.getWarnings(listed - 1)));
      attempt =
          new Attempt(
              attempt.number(),
              attempt.stage(),
              attempt.since(),
              attempt.peus(),
              attempt.layout(),
              report.getWarningCount(),
              attempt.silentNodes());
    }
  }

  /** Sets the phase and the Running condition, and tells whether the latter's reason is new. */
  boolean show(Phase shown, Cause cause) {
    phase = shown;
    return condition(
        RunCondition.RUNNING,
        shown == Phase.RUNNING ? RunCondition.TRUE : RunCondition.FALSE,
        cause);
  }

  void finish(Phase end, Cause cause) {
    show(end, cause);
    condition(
        end == Phase.COMPLETE ? RunCondition.COMPLETE : RunCondition.FAILED,
        RunCondition.TRUE,
        cause);
    notices.add(new Notice(end == Phase.FAILED, cause));
    completionTime = timestamp(now);
  }

  void result(Result complete) {
    result = complete;
  }

  /** Tells whether the reason is new. */
  boolean condition(String type, String status, Cause cause) {
    RunCondition old = conditions.get(type);
    String changed =
        old != null && old.status().equals(status) ? old.lastTransitionTime() : timestamp(now);
    conditions.put(type, new RunCondition(type, status, cause.reason(), cause.message(), changed));
    return old == null || !old.reason().equals(cause.reason());
  }

  /** An alert that also stays in the status. */
  void warn(Cause warning) {
    alert(warning);
    lastWarning = warning.message();
  }

  void alert(Cause cause) {
    notices.add(new Notice(/* warning= */ true, cause));
  }

  void inform(Cause cause) {
    notices.add(new Notice(/* warning= */ false, cause));
  }

  /** A study counts the steps of all its runs, and may reach its precision before their end. */
  private String percentage() {
    if (phase == Phase.COMPLETE) {
      return "100%";
    }
    return progress == null || progress.getSteps() == 0
        ? last.progress()
        : (int) (100.0 * progress.getStep() / progress.getSteps()) + "%";
  }

  Decision decide(long generation, int runningPeus, @Nullable Duration recheck) {
    RunStatus status =
        new RunStatus(
            phase,
            List.copyOf(conditions.values()),
            generation,
            progress == null ? last.step() : progress.getStep(),
            percentage(),
            progress == null ? last.lcr() : Math.round(progress.getLcr() * 1e4) / 1e4,
            progress == null ? last.migrations() : progress.getMigrations(),
            restarts,
            completionTime == null && attempt.stage() != Stage.WAITING ? runningPeus : 0,
            last.selector(),
            checkpointStep,
            lastWarning,
            startTime,
            completionTime,
            result == null ? last.digest() : result.getDigest(),
            result == null ? last.summary() : ResultSummary.of(result.getJson()),
            attempt);
    return new Decision(status, List.copyOf(notices), recheck);
  }
}
