package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.runtime.store.DurableFiles;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs that lose a PEU. {@code -Dmaha.kills=30} makes it a soak, and {@code -Dmaha.seed} another.
 */
class RecoveryIT extends AsAUser {
  private enum Moment {
    /** While a checkpoint's file is being written. */
    CHECKPOINT,
    /** In the first steps, in which most entities migrate away from their random placement. */
    MIGRATION,
    ANY_STEP,
    START_UP
  }

  static IntStream seeds() {
    int first = Integer.getInteger("maha.seed", 0);
    return IntStream.range(first, first + Integer.getInteger("maha.kills", Moment.values().length));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aKillAtAnyMomentChangesNoAnswer(int seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    Moment moment = Moment.values()[Math.floorMod(seed, Moment.values().length)];
    int peus = 2 + random.nextInt(2);
    int victim = random.nextInt(peus);
    Invocation run =
        user.startProbe("peus=" + peus, "checkpoint.everySteps=" + (3 + random.nextInt(10)));
    run.await("the victim", () -> run.peu(victim).isPresent());
    ProcessHandle process = run.peu(victim).orElseThrow();

    long step =
        moment == Moment.START_UP ? 0 : 1 + random.nextInt(moment == Moment.MIGRATION ? 30 : 190);
    run.await("step " + step, () -> user.step() >= step);
    if (moment == Moment.CHECKPOINT) {
      run.await(
          "a checkpoint",
          () -> user.checkpointFiles().stream().anyMatch(DurableFiles::isUnfinished));
    } else {
      Thread.sleep(random.nextInt(moment == Moment.START_UP ? 3000 : 100));
    }
    process.destroyForcibly();
    user.releaseBrake();

    JsonNode result = run.result();
    user.assertUndisturbed(result);
    assertThat(result.path("restarts").asInt()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("PEU " + victim + " (process " + process.pid() + ") was killed");
    assertThat(user.checkpointFiles()).noneMatch(DurableFiles::isUnfinished);
    assertThat(user.sharedMemory()).isEmpty();
  }

  @Test
  void unlessTheSpecAsksForRecoveryAKillEndsTheRunInTwentySeconds() throws Exception {
    Invocation run = user.startProbe("peus=3");
    run.await("a step", () -> user.step() > 0);
    List<ProcessHandle> children = run.peus();
    run.peu(1).orElseThrow().destroyForcibly();

    assertThat(run.exitCodeWithin(Duration.ofSeconds(20))).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("error: PEU 1 .* was killed by signal 9")
        .doesNotContain("\tat ");
    assertThat(children).allMatch(Invocation::hasEnded);
    assertThat(user.sharedMemory()).isEmpty();
  }

  @Test
  void aTerminatedPeuLosesNoWorkAndRestartsEndAtTheLimit() throws Exception {
    Invocation run = user.startProbe("peus=2", "backoffLimit=1");
    run.await("a step", () -> user.step() > 0);
    run.peu(1).orElseThrow().destroy();
    run.await("the restart", () -> run.err().contains("Resuming from step"));
    run.peu(0).orElseThrow().destroyForcibly();

    assertThat(run.exits(1).err())
        .contains(
            "PEU 1 was terminated; restart 1 of 1", "since backoffLimit is 1", "--resume out");
  }
}
