package io.maha.operator.lifecycle;

import static io.maha.spec.RunCondition.FALSE;
import static io.maha.spec.RunCondition.TRUE;
import static io.maha.spec.RunCondition.UNKNOWN;

import io.maha.control.v1.Phase;
import io.maha.control.v1.Result;
import io.maha.operator.model.Installation;
import io.maha.spec.Attempt;
import io.maha.spec.Attempt.Stage;
import io.maha.spec.RunCondition;
import io.maha.spec.RunSpec;
import io.maha.spec.RunStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a run one step further. Each attempt goes Waiting, Creating, Starting, Running, Stopping;
 * there is one method for each stage, which returns when to look again. Recovery, suspension and
 * rescaling are all the same move: stop this attempt, and let the next resume from the checkpoint.
 */
public final class Lifecycle {
  private static final Duration AT_ONCE = Duration.ZERO;
  private static final Duration SOON = Duration.ofSeconds(1);
  private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(2);
  private static final Duration OBSTACLE_INTERVAL = Duration.ofSeconds(5);
  private static final Duration MAX_SILENCE = Duration.ofMinutes(2);
  private static final int MAX_BACKOFF_DOUBLINGS = 6;
  private static final String PEU_LOST = "PeuLost";

  private final RunStatus last;
  private final Observation seen;
  private final RunSpec spec;
  private final Gang gang;
  private final Installation installation;
  private final StatusDraft draft;

  private Lifecycle(RunStatus last, Observation seen, Installation installation) {
    this.last = last;
    this.seen = seen;
    this.spec = seen.spec();
    this.gang = seen.gang();
    this.installation = installation;
    this.draft = new StatusDraft(last, seen.now());
  }

  /** The status of a run that the operator has not seen before. */
  public static RunStatus initial(String selector, Instant now) {
    Attempt first = new Attempt(1, Stage.WAITING, StatusDraft.timestamp(now), 0, "", 0, List.of());
    return new RunStatus(
        RunStatus.Phase.PENDING,
        List.of(),
        0,
        0,
        "0%",
        0,
        0,
        0,
        0,
        selector,
        null,
        null,
        null,
        null,
        null,
        null,
        first);
  }

  public static Decision decide(RunStatus last, Observation seen, Installation installation) {
    Lifecycle lifecycle = new Lifecycle(last, seen, installation);
    Duration recheck = last.finished() ? null : lifecycle.advance();
    return lifecycle.draft.decide(seen.generation(), seen.gang().running(), recheck);
  }

  private @Nullable Duration advance() {
    gang.report().ifPresent(draft::record);
    Result result = gang.result().orElse(null);
    if (result != null) {
      draft.result(result);
      if (seen.refusal() != null) {
        draft.warn(
            new Cause(
                "ResultNotStored",
                "only the summary of the result is kept: " + seen.refusal().message()));
      }
      draft.finish(
          RunStatus.Phase.COMPLETE, new Cause("Completed", "the digest is " + result.getDigest()));
      return AT_ONCE;
    }
    Optional<Cause> fatal = judgeSpec().or(gang::fatalFailure).or(this::missedDeadline);
    if (fatal.isPresent()) {
      return fail(fatal.get());
    }
    return switch (draft.attempt().stage()) {
      case WAITING -> waiting();
      case CREATING, STARTING -> interruption().orElseGet(this::starting);
      case RUNNING -> interruption().orElseGet(this::running);
      case STOPPING -> stopping();
    };
  }

  /** A bad spec fails a new run. A bad edit is only refused, so that it costs no work. */
  private Optional<Cause> judgeSpec() {
    String problem = seen.specProblem();
    if (problem == null) {
      draft.condition(RunCondition.SPEC_ACCEPTED, TRUE, new Cause("Valid", "the spec is valid"));
      return Optional.empty();
    }
    Cause cause = new Cause(Cause.INVALID_SPEC, problem);
    boolean news = draft.condition(RunCondition.SPEC_ACCEPTED, FALSE, cause);
    if (draft.attempt().number() == 1 && draft.attempt().stage() == Stage.WAITING) {
      return Optional.of(cause);
    }
    if (news) {
      draft.alert(cause);
    }
    return Optional.empty();
  }

  private Optional<Cause> missedDeadline() {
    Long seconds = spec.activeDeadlineSeconds();
    return seconds != null && !spec.suspend() && draft.timeActive().toSeconds() >= seconds
        ? Optional.of(
            new Cause("DeadlineExceeded", "the run was active for more than " + seconds + " s"))
        : Optional.empty();
  }

  private @Nullable Duration waiting() {
    if (spec.suspend()) {
      Cause suspended = new Cause("Suspended", "the run is suspended at step " + last.step());
      draft.deactivate();
      draft.show(RunStatus.Phase.SUSPENDED, suspended);
      if (draft.condition(RunCondition.SUSPENDED, TRUE, suspended)) {
        draft.inform(suspended);
      }
      return null;
    }
    if (last.phase() == RunStatus.Phase.SUSPENDED) {
      Cause resumed = new Cause("Resumed", "the run was resumed");
      draft.condition(RunCondition.SUSPENDED, FALSE, resumed);
      draft.inform(resumed);
    }
    draft.activate();
    if (seen.specProblem() != null) {
      return blocked(new Cause(Cause.INVALID_SPEC, seen.specProblem()));
    }
    if (draft.timeInStage().compareTo(backoff()) < 0) {
      return SOON;
    }
    if (seen.storeMissing()
        && last.step() > 0
        && draft.timeInStage().toSeconds() < storeWaitSeconds()) {
      return blocked(
          new Cause(
              "CheckpointStoreUnavailable",
              "waiting up to " + storeWaitSeconds() + " s for the checkpoint server"));
    }
    draft.launch(spec.peus(), seen.layout());
    Cause starting =
        new Cause(
            "Starting",
            "starting attempt %d on %d PEUs".formatted(draft.attempt().number(), spec.peus()));
    draft.show(RunStatus.Phase.PENDING, starting);
    draft.inform(starting);
    return AT_ONCE;
  }

  /** Nothing after the first loss, then 2 s, doubling up to about a minute. */
  private Duration backoff() {
    boolean afterLoss =
        last.condition(RunCondition.RUNNING)
            .filter(running -> running.reason().equals(PEU_LOST))
            .isPresent();
    return afterLoss && draft.restarts() > 1
        ? Duration.ofSeconds(1L << Math.min(draft.restarts() - 1, MAX_BACKOFF_DOUBLINGS))
        : Duration.ZERO;
  }

  private int storeWaitSeconds() {
    return installation.store() == null ? 0 : installation.store().waitSeconds();
  }

  /** Ends the attempt if the user asks for that, or if it has lost a PEU. */
  private Optional<Duration> interruption() {
    if (spec.suspend()) {
      return Optional.of(stopOnRequest(new Cause("Suspending", "saving the run to suspend it")));
    }
    if (seen.specProblem() == null && !seen.layout().equals(draft.attempt().layout())) {
      return Optional.of(
          stopOnRequest(
              new Cause(
                  "Rescaling", "saving the run to move it to %d new PEUs".formatted(spec.peus()))));
    }
    return gang.loss(draft.attempt().stage() != Stage.CREATING).map(this::restart);
  }

  private Duration starting() {
    if (gang.reports(Phase.RUNNING)) {
      draft.enter(Stage.RUNNING);
      draft.inform(
          new Cause("Running", "attempt %d is running".formatted(draft.attempt().number())));
      return running();
    }
    Cause refusal = seen.refusal();
    if (refusal != null && refusal.blamesSpec() && draft.attempt().number() == 1) {
      draft.condition(RunCondition.SPEC_ACCEPTED, FALSE, refusal);
      return fail(refusal);
    }
    if (draft.attempt().stage() == Stage.CREATING && gang.allHavePods()) {
      draft.enter(Stage.STARTING);
    }
    Optional<Cause> obstacle = Optional.ofNullable(refusal).or(gang::obstacle);
    Cause cause = obstacle.orElseGet(() -> new Cause("Starting", gang.straggler()));
    // Once all answer, placing or restoring the entities may take as long as it takes.
    if (!gang.allAnswer() && draft.timeInStage().toSeconds() >= spec.startupDeadlineSeconds()) {
      return fail(
          new Cause(
              "StartupDeadlineExceeded",
              "not all PEUs started within %d s: %s"
                  .formatted(spec.startupDeadlineSeconds(), cause.message())));
    }
    if (obstacle.isPresent()) {
      return blocked(cause);
    }
    draft.show(RunStatus.Phase.PENDING, cause);
    return SOON;
  }

  private Duration running() {
    if (gang.report().isPresent()) {
      draft.show(RunStatus.Phase.RUNNING, new Cause("Running", "all PEUs are running"));
    } else if (draft.timeIn(RunCondition.RUNNING, UNKNOWN).compareTo(MAX_SILENCE) < 0) {
      draft.condition(
          RunCondition.RUNNING, UNKNOWN, new Cause("Unreachable", "PEU 0 does not answer"));
    } else {
      return restart("PEU 0 has not answered for " + MAX_SILENCE.toSeconds() + " s");
    }
    return PROGRESS_INTERVAL;
  }

  private Duration stopping() {
    if (gang.mayStillSave(seen.now())
        && draft.timeInStage().toSeconds() < installation.peu().stopTimeoutSeconds()) {
      return SOON;
    }
    return abandonAttempt(gang.silentNodes());
  }

  private Duration restart(String loss) {
    if (draft.restarts() >= spec.backoffLimit()) {
      return fail(
          new Cause(
              "BackoffLimitExceeded", "after %d restarts: %s".formatted(draft.restarts(), loss)));
    }
    draft.countRestart();
    Cause cause = new Cause(PEU_LOST, loss);
    draft.alert(cause);
    return stop(cause);
  }

  private Duration stopOnRequest(Cause cause) {
    draft.inform(cause);
    return stop(cause);
  }

  private Duration stop(Cause cause) {
    draft.show(RunStatus.Phase.STOPPING, cause);
    if (draft.attempt().stage() != Stage.RUNNING && !gang.reports(Phase.RUNNING)) {
      return abandonAttempt(List.of());
    }
    draft.enter(Stage.STOPPING);
    return AT_ONCE;
  }

  private Duration abandonAttempt(List<String> silentNodes) {
    draft.nextAttempt(silentNodes);
    return AT_ONCE;
  }

  private Duration blocked(Cause obstacle) {
    if (draft.show(RunStatus.Phase.PENDING, obstacle)) {
      draft.alert(obstacle);
    }
    return OBSTACLE_INTERVAL;
  }

  private Duration fail(Cause cause) {
    draft.finish(RunStatus.Phase.FAILED, cause);
    return AT_ONCE;
  }
}
