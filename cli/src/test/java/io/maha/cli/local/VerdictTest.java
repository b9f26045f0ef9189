package io.maha.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.cli.local.Verdict.Evidence;
import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.control.v1.Progress;
import io.maha.control.v1.Result;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VerdictTest {
  private static final Evidence RUNNING = alive(in(Phase.RUNNING));
  private static final Evidence KILLED = dead(PeuStatus.newBuilder());

  private static PeuStatus.Builder in(Phase phase) {
    return PeuStatus.newBuilder().setPhase(phase);
  }

  private static PeuStatus.Builder saved() {
    return in(Phase.STOPPED).setProgress(Progress.newBuilder().setStep(5)).setCheckpointStep(5);
  }

  private static Evidence alive(PeuStatus.Builder status) {
    return new Evidence(status.build(), Optional.empty());
  }

  private static Evidence dead(PeuStatus.Builder status) {
    return new Evidence(status.build(), Optional.of("killed"));
  }

  private static Evidence failed(Failure.Kind kind) {
    return alive(
        in(Phase.FAILED).setFailure(Failure.newBuilder().setKind(kind).setMessage(kind.name())));
  }

  private static Optional<Verdict> judge(Evidence... peus) {
    return Verdict.of(List.of(peus), false);
  }

  private static Verdict transientFailure(String message, boolean certain) {
    return new Verdict(new Ending.Failed(Ending.Kind.TRANSIENT, message), certain);
  }

  @Test
  void aCauseWinsOverTheLostPeersThatFollowFromIt() {
    Evidence lost = failed(Failure.Kind.PEER_LOST);
    assertThat(judge(lost, RUNNING)).contains(transientFailure("PEER_LOST", false));
    assertThat(judge(lost, failed(Failure.Kind.INFRASTRUCTURE)))
        .contains(transientFailure("INFRASTRUCTURE", false));
    assertThat(judge(lost, KILLED)).contains(transientFailure("killed", true));
    assertThat(judge(lost, KILLED, failed(Failure.Kind.MODEL)))
        .contains(new Verdict(new Ending.Failed(Ending.Kind.PERMANENT, "MODEL"), true));
  }

  @Test
  void aDeathAfterAPeusPartIsDoneMattersOnlyIfItTakesTheResult() {
    Result brief = Result.newBuilder().setDigest("d").build();
    assertThat(judge(RUNNING, dead(in(Phase.COMPLETE)))).isEmpty();
    assertThat(judge(dead(in(Phase.COMPLETE).setResult(brief)), RUNNING))
        .contains(transientFailure("killed", true));
    assertThat(judge(alive(in(Phase.COMPLETE).setResult(brief.toBuilder().setJson("{}"))), KILLED))
        .contains(new Verdict(new Ending.Complete("{}"), true));
  }

  @Test
  void aStopWaitsForPeuZeroAndNamesThePeuThatGotTheSignal() {
    Evidence terminated = dead(saved().setPeu(1).setTerminated(true));
    assertThat(judge(RUNNING, terminated)).isEmpty();
    assertThat(judge(alive(saved()), RUNNING).orElseThrow().certain()).isFalse();
    assertThat(judge(alive(saved()), terminated))
        .contains(new Verdict(new Ending.Stopped("PEU 1 was terminated"), true));
  }

  @Test
  void aPeuThatDiesOfTheStopSignalIsNoFailure() {
    assertThat(Verdict.of(List.of(RUNNING, KILLED), true).orElseThrow().ending())
        .isInstanceOf(Ending.Stopped.class);
  }
}
