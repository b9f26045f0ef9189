package io.maha.operator.lifecycle;

import static io.maha.operator.Fixtures.INSTALLATION;
import static io.maha.operator.Fixtures.storedSpec;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.control.v1.Progress;
import io.maha.control.v1.Result;
import io.maha.operator.Fixtures;
import io.maha.operator.admission.Binder;
import io.maha.operator.admission.Layout;
import io.maha.operator.admission.RefusedSpec;
import io.maha.operator.model.Json;
import io.maha.spec.Attempt;
import io.maha.spec.Attempt.Stage;
import io.maha.spec.RunSpec;
import io.maha.spec.RunStatus;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plays a run through the state machine, with a clock that the test moves. */
class LifecycleTest {
  private static final String UP =
      "{phase: Running, containerStatuses: [{name: peu, state: {running: {}}}]}";
  private static final PeuStatus STARTING = PeuStatus.newBuilder().setPhase(Phase.STARTING).build();

  private Instant now = Instant.parse("2026-01-01T00:00:00Z");
  private RunStatus status = Lifecycle.initial("selector", now);
  private ObjectNode spec = storedSpec("");
  private String specProblem;
  private Cause refusal;
  private boolean storeMissing;

  private Decision see(PeuView... peus) {
    Observation seen =
        new Observation(
            now,
            1,
            Json.MAPPER.convertValue(spec, RunSpec.class),
            Layout.hashOf(spec),
            specProblem,
            new Gang(List.of(peus)),
            refusal,
            storeMissing);
    Decision decision = Lifecycle.decide(status, seen, INSTALLATION);
    status = decision.status();
    return decision;
  }

  private void pass(long seconds) {
    now = now.plusSeconds(seconds);
  }

  private static PeuView peu(int index, String podStatus, PeuStatus report) {
    return new PeuView(
        index, new PodView(Fixtures.pod("pod-" + index, "node" + index, podStatus)), report);
  }

  private static PeuView gone(int index) {
    return new PeuView(index, null, null);
  }

  private static PeuView lead(Phase phase, long step) {
    return peu(
        0,
        UP,
        PeuStatus.newBuilder()
            .setPhase(phase)
            .setProgress(Progress.newBuilder().setStep(step).setSteps(1000))
            .build());
  }

  private static PeuView failed(int index, Failure.Kind kind, String message) {
    return peu(
        index,
        UP,
        PeuStatus.newBuilder()
            .setPhase(Phase.FAILED)
            .setFailure(Failure.newBuilder().setKind(kind).setMessage(message))
            .build());
  }

  private static PeuView other() {
    return peu(1, UP, null);
  }

  private void runTo(long step) {
    see();
    see(lead(Phase.RUNNING, step), other());
    assertThat(status.phase()).isEqualTo(RunStatus.Phase.RUNNING);
  }

  private void loseAPeu() {
    see(lead(Phase.STOPPED, 100), gone(1));
    see(lead(Phase.STOPPED, 100), gone(1));
  }

  private void assertAttempt(int number, Stage stage) {
    assertThat(status.attempt())
        .extracting(Attempt::number, Attempt::stage)
        .containsExactly(number, stage);
  }

  private String condition(String type) {
    return status
        .condition(type)
        .map(found -> found.status() + " " + found.reason() + ": " + found.message())
        .orElse("");
  }

  @Test
  void aMissingPodIsLostOnlyOnceAllWereCreated() {
    see();
    see(peu(0, "{}", null), gone(1));
    assertAttempt(1, Stage.CREATING);
    see(peu(0, "{}", null), peu(1, "{}", null));
    assertAttempt(1, Stage.STARTING);
    see(peu(0, "{}", null), gone(1));
    assertAttempt(2, Stage.WAITING);
    assertThat(status.restarts()).isEqualTo(1);
  }

  @Test
  void waitsForTheLastCheckpointBeforeTheNextAttempt() {
    runTo(100);
    see(lead(Phase.RUNNING, 110), gone(1));
    see(lead(Phase.RUNNING, 111), gone(1));
    see(peu(0, UP, null), gone(1));
    assertAttempt(1, Stage.STOPPING);
    see(lead(Phase.STOPPED, 112), gone(1));
    assertAttempt(2, Stage.WAITING);
    assertThat(status).extracting(RunStatus::step, RunStatus::restarts).containsExactly(112L, 1);
  }

  @Test
  void doesNotWaitForEverForAPeuThatWillNotStop() {
    runTo(100);
    spec.put("suspend", true);
    see(lead(Phase.RUNNING, 100), other());
    pass(120);
    see(lead(Phase.RUNNING, 100), other());
    assertAttempt(2, Stage.WAITING);
  }

  @Test
  void remembersTheNodeThatFellSilent() {
    runTo(100);
    see(peu(0, UP, null), failed(1, Failure.Kind.PEER_LOST, "PEU 0 is silent"));
    see(peu(0, UP, null), failed(1, Failure.Kind.PEER_LOST, "PEU 0 is silent"));
    see();
    assertAttempt(2, Stage.CREATING);
    assertThat(status.attempt().silentNodes()).containsExactly("node0");
  }

  @Test
  void doesNotBlameANodeForAPeuThatLeftOnRequest() {
    runTo(100);
    see(lead(Phase.STOPPED, 100), other());
    see(lead(Phase.STOPPED, 100), other());
    assertAttempt(2, Stage.WAITING);
    assertThat(status.attempt().silentNodes()).isEmpty();
  }

  @Test
  void restartsOnlyAfterALongSilence() {
    runTo(100);
    see(peu(0, UP, null), other());
    pass(119);
    see(peu(0, UP, null), other());
    assertThat(condition("Running")).startsWith("Unknown Unreachable");
    pass(1);
    see(peu(0, UP, null), other());
    assertThat(status.restarts()).isEqualTo(1);
  }

  @Test
  void backsOffAndThenGivesUpWithTheFirstCause() {
    spec.put("backoffLimit", 2);
    runTo(100);
    loseAPeu();
    runTo(100);
    loseAPeu();
    see();
    assertAttempt(3, Stage.WAITING);
    pass(2);
    runTo(100);
    see(
        failed(0, Failure.Kind.PEER_LOST, "PEU 1 left"),
        failed(1, Failure.Kind.INFRASTRUCTURE, "the disk is full"));
    assertThat(condition("Failed"))
        .isEqualTo("True BackoffLimitExceeded: after 2 restarts: the disk is full");
  }

  @Test
  void doesNotRetryAModelsException() {
    runTo(100);
    see(
        failed(0, Failure.Kind.PEER_LOST, "PEU 1 left"),
        failed(1, Failure.Kind.MODEL, "entity 7 threw"));
    assertThat(condition("Failed")).isEqualTo("True ModelFailed: entity 7 threw");
    assertThat(status.restarts()).isZero();
  }

  @Test
  void namesTheLimitAfterAnOutOfMemoryKill() {
    runTo(100);
    see(
        lead(Phase.RUNNING, 100),
        peu(
            1,
            "{containerStatuses: [{name: sidecar, state: {running: {}}}, {name: peu, state:"
                + " {terminated: {exitCode: 137, reason: OOMKilled}}}]}",
            null));
    assertThat(condition("Running")).contains("PeuLost", "spec.pod.resources.limits.memory");
  }

  @Test
  void scalingAndSuspendingCostNoRestartAndResetTheDeadline() {
    spec = storedSpec("backoffLimit: 0, activeDeadlineSeconds: 60");
    runTo(100);
    pass(50);
    spec.put("suspend", true);
    loseAPeu();
    assertThat(see().recheck()).isNull();
    assertThat(status.phase()).isEqualTo(RunStatus.Phase.SUSPENDED);
    pass(1000);
    spec.put("suspend", false);
    runTo(100);
    pass(59);
    spec.put("peus", 4);
    loseAPeu();
    see();
    assertThat(status.attempt().peus()).isEqualTo(4);
    assertThat(status.restarts()).isZero();
    pass(1);
    see(gone(0), gone(1), gone(2), gone(3));
    assertThat(condition("Failed")).startsWith("True DeadlineExceeded");
  }

  @Test
  void aBadSpecFailsANewRun() {
    specProblem = "spec.model.name: no such model";
    see();
    assertThat(condition("Failed")).isEqualTo("True InvalidSpec: spec.model.name: no such model");
  }

  @Test
  void aBadEditLeavesTheRunRunning() {
    runTo(100);
    spec.put("peus", 1);
    specProblem = "spec.pod.resources.limits.memory: too little";
    see(lead(Phase.RUNNING, 200), other());
    assertAttempt(1, Stage.RUNNING);
    assertThat(condition("SpecAccepted")).startsWith("False InvalidSpec: spec.pod");
  }

  @Test
  void waitsAWhileForTheCheckpointServer() {
    runTo(100);
    loseAPeu();
    storeMissing = true;
    pass(299);
    see();
    assertThat(condition("Running")).startsWith("False CheckpointStoreUnavailable");
    pass(1);
    see();
    assertAttempt(2, Stage.CREATING);
  }

  @Test
  void theStartupDeadlineEndsAWaitButNotALongRestore() {
    see();
    pass(600);
    see(peu(0, UP, STARTING), peu(1, UP, STARTING));
    assertThat(status.finished()).isFalse();
    see(
        peu(0, UP, STARTING),
        peu(1, "{conditions: [{type: PodScheduled, status: 'False', message: no room}]}", null));
    assertThat(condition("Failed"))
        .isEqualTo(
            "True StartupDeadlineExceeded: not all PEUs started within 600 s: pod pod-1: no room");
  }

  @Test
  void saysTheSameThingOnlyOnce() {
    see();
    refusal = new Cause("QuotaExceeded", "exceeded quota");
    assertThat(see(gone(0), gone(1)).notices()).hasSize(1);
    RunStatus first = status;
    pass(30);
    Decision again = see(gone(0), gone(1));
    assertThat(again.status()).isEqualTo(first);
    assertThat(again.notices()).isEmpty();
    assertThat(again.recheck()).isNotNull();
  }

  @Test
  void passesAWarningOnOnce() {
    runTo(100);
    PeuView warned =
        peu(
            0,
            UP,
            PeuStatus.newBuilder()
                .setPhase(Phase.RUNNING)
                .addWarnings("the disk is full")
                .setWarningCount(1)
                .build());
    assertThat(see(warned, other()).notices())
        .extracting(notice -> notice.cause().message())
        .containsExactly("the disk is full");
    assertThat(see(warned, other()).notices()).isEmpty();
    assertThat(status.lastWarning()).isEqualTo("the disk is full");
  }

  @Test
  void keepsTheStatusSmallAtTheLargestLayout() {
    spec.put("peus", 1024);
    see();
    ObjectNode result = Fixtures.yaml("{digest: abc, metrics: {received: 5}}");
    IntStream.range(0, 1024 * 16)
        .forEach(lp -> result.withArrayProperty("lps").addObject().put("lp", lp));
    IntStream.range(0, 1024)
        .forEach(peu -> result.withObjectProperty("machines").put("peu-" + peu, "x86"));
    PeuView[] peus =
        IntStream.range(0, 1024).mapToObj(index -> peu(index, UP, null)).toArray(PeuView[]::new);
    peus[0] =
        peu(
            0,
            UP,
            PeuStatus.newBuilder()
                .setPhase(Phase.COMPLETE)
                .setResult(Result.newBuilder().setDigest("abc").setJson(result.toString()))
                .build());
    see(peus);
    assertThat(status)
        .extracting(RunStatus::digest, RunStatus::progress)
        .containsExactly("abc", "100%");
    assertThat(status.summary()).isEqualTo(Fixtures.yaml("{digest: abc, metrics: {received: 5}}"));
    assertThat(Json.MAPPER.valueToTree(status).toString()).hasSizeLessThan(2000);
  }

  @Test
  void carriesOnFromAStatusOfVersionV1alpha1() throws RefusedSpec {
    status =
        Binder.bind(
            "status",
            Fixtures.yaml(
                """
                phase: Running
                conditions:
                  - {type: Running, status: "True", reason: Running, message: all PEUs are running, lastTransitionTime: "2025-12-31T23:59:00Z"}
                observedGeneration: 1
                step: 400
                progress: 40%
                lcr: 0.9
                migrations: 12
                restarts: 1
                peus: 2
                selector: sim.maha.io/run-uid=1
                checkpointStep: 300
                startTime: "2025-12-31T23:58:00Z"
                attempt: {number: 2, stage: Running, since: "2025-12-31T23:59:00Z", peus: 2, layout: "c6c9cfc52eb736cc", warnings: 0, silentNodes: []}
                """),
            RunStatus.class);
    see(lead(Phase.RUNNING, 500), other());
    assertAttempt(2, Stage.RUNNING);
    assertThat(status)
        .extracting(RunStatus::progress, RunStatus::restarts)
        .containsExactly("50%", 1);
  }
}
