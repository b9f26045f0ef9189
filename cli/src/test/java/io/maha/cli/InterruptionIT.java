package io.maha.cli;

import static io.maha.cli.Workspace.PROBE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that are stopped or killed, and resumed. */
class InterruptionIT extends AsAUser {
  private static long stepIn(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as("%s in:%n%s", pattern, text).isTrue();
    return Long.parseLong(found.group(1));
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1"})
  void ctrlCSavesAndLeavesNothingAndAnotherLayoutResumes(int peus, int peusAfter) throws Exception {
    Invocation run = user.startProbe("peus=" + peus);
    run.await("a step", () -> user.step() > 0);
    List<ProcessHandle> children = run.peus();
    run.pressCtrlC();

    long saved =
        stepIn(run.exits(130).err(), "Step (\\d+) is saved. Continue with: maha run --resume out");
    assertThat(user.step()).isEqualTo(saved);
    assertThat(children).allMatch(Invocation::hasEnded);
    assertThat(user.sharedMemory()).isEmpty();
    assertThat(run.out()).isEmpty();

    assertThat(user.start("run", "--resume=out", "--set=seed=2").exits(2).err())
        .contains("spec.seed: is 2, but the run in out has 1");

    user.releaseBrake();
    Invocation resumed =
        user.start("run", "--resume=out", "--json", "--set=peus=" + peusAfter, "--set=lpsPerPeu=3");
    JsonNode result = resumed.result();
    assertThat(resumed.err()).contains("Resuming from step " + saved + "\n");
    assertThat(result.path("restarts").asInt()).isZero();
    user.assertUndisturbed(result);

    assertThat(user.start("run", "--resume=out", "--json").result()).isEqualTo(result);
  }

  @Test
  void ctrlCWhileThePeusStartLeavesNothing() throws Exception {
    Invocation run = user.startProbe("peus=3");
    run.await("three PEUs", () -> run.peu(2).isPresent());
    List<ProcessHandle> children = run.peus();
    run.pressCtrlC();

    assertThat(run.exits(130).err()).contains("Stopped.").doesNotContain("\tat ");
    assertThat(children).allMatch(Invocation::hasEnded);
    assertThat(user.sharedMemory()).isEmpty();
  }

  @Test
  void peusEndWithACommandThatIsKilled() throws Exception {
    Invocation run = user.startProbe("peus=2");
    run.await("a step", () -> user.step() > 0);
    List<ProcessHandle> children = run.peus();
    run.process.toHandle().destroyForcibly();

    long deadline = System.nanoTime() + Duration.ofSeconds(20).toNanos();
    while (!children.stream().allMatch(Invocation::hasEnded) && System.nanoTime() < deadline) {
      Thread.sleep(50);
    }
    List<ProcessHandle> survivors =
        children.stream().filter(child -> !Invocation.hasEnded(child)).toList();
    survivors.forEach(ProcessHandle::destroyForcibly);
    assertThat(children).hasSize(2);
    assertThat(survivors).isEmpty();
    assertThat(user.sharedMemory()).isEmpty();
  }

  @Test
  void afterAPowerCutATruncatedCheckpointIsPassedOverForTheOneBefore() throws Exception {
    Invocation run = user.startProbe("checkpoint.everySteps=100");
    run.await("two checkpoints", () -> user.step() >= 203);
    run.killAll();
    Path newest =
        user.checkpointFiles().stream()
            .filter(file -> file.getFileName().toString().contains("200"))
            .max(Comparator.comparingLong(file -> file.toFile().length()))
            .orElseThrow();
    byte[] bytes = Files.readAllBytes(newest);
    Files.write(newest, Arrays.copyOf(bytes, bytes.length / 2));

    user.releaseBrake();
    Invocation resumed = user.start("run", PROBE, "--resume=out", "--json");
    user.assertUndisturbed(resumed.result());
    assertThat(resumed.err())
        .containsPattern("warning: .*200")
        .contains("Resuming from step 100\n");
  }
}
