package io.maha.cli;

import static io.maha.cli.Workspace.EXAMPLE;
import static io.maha.cli.Workspace.PROBE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that nothing disturbs. */
class RunIT extends AsAUser {
  @Test
  void runsTheExampleAndKeepsItsFiles() throws Exception {
    user.javaOptions.add("-Xlog:class+load:file=classes.log");
    Invocation run = user.start("run", EXAMPLE, "--set", "steps=30").exits(0);

    Path folder = user.directory.resolve("results/manet-1");
    JsonNode result = Invocation.JSON.readTree(folder.resolve("result.json").toFile());
    assertThat(run.out())
        .contains(result.path("digest").asText(), "LCR", "metrics.received", "results/manet-1");
    assertThat(run.err())
        .startsWith("Running manet, 10,000 entities, 30 steps")
        .doesNotContainIgnoringCase("warning");
    assertThat(result.path("lps")).hasSize(8);
    assertThat(result.at("/lps/7/seconds/stateUpdate").asDouble()).isPositive();

    List<String> rows = Files.readAllLines(folder.resolve("steps.csv"));
    int received = List.of(rows.get(0).split(",")).indexOf("metrics.received");
    assertThat(rows).hasSize(31);
    assertThat(
            rows.stream()
                .skip(1)
                .mapToLong(row -> Long.parseLong(row.split(",", -1)[received]))
                .sum())
        .isPositive()
        .isEqualTo(result.at("/metrics/received").asLong());
    assertThat(Files.readAllLines(user.directory.resolve("classes.log")))
        .filteredOn(line -> line.matches(".*] (io.grpc|com.hazelcast|com.google.protobuf).*"))
        .isEmpty();

    JsonNode again = user.start("run", folder.resolve("spec.json").toString(), "--json").result();
    assertThat(again.path("digest")).isEqualTo(result.path("digest"));
    assertThat(user.directory.resolve("results/manet-2/result.json")).exists();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void givesTheSameAnswerOnAnyNumberOfProcesses(int peus) throws Exception {
    Invocation run = user.startProbe("peus=" + peus);
    run.await("a step", () -> user.step() > 0);
    assertThat(run.peus()).hasSize(peus == 1 ? 0 : peus);
    user.releaseBrake();

    JsonNode result = run.result();
    user.assertUndisturbed(result);
    assertThat(result.path("migrations").asLong()).isPositive();
    assertThat(result.path("networkBytes").asLong() > 0).isEqualTo(peus > 1);
    assertThat(run.err()).contains("the probe prints").doesNotContainIgnoringCase("warning");
    assertThat(user.out().resolve("result.json")).hasContent(run.out());
    assertThat(user.out().toFile().list())
        .containsExactlyInAnyOrder(
            "result.json", "steps.csv", "map.csv", "report.html", "spec.json", "run.json", ".lock");
    assertThat(user.sharedMemory()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aModelsExceptionNamesEntityAndStepAndIsNotRetried(int peus) throws Exception {
    Invocation run =
        user.startProbe("peus=" + peus, "model.parameters.failAt=17", "backoffLimit=3").exits(1);

    assertThat(run.err())
        .containsOnlyOnce("the probe gives up")
        .contains("entity " + Probe.HOSTS, "step 17")
        .doesNotContain("\tat ", "restart");
    assertThat(run.out()).isEmpty();
    assertThat(user.sharedMemory()).isEmpty();
  }

  @Test
  void aFolderServesOneCommandAtATimeAndLosesNoRun() throws Exception {
    Invocation first = user.startProbe();
    first.await("a step", () -> user.step() > 0);
    assertThat(user.startProbe().exits(2).err())
        .isEqualTo("error: out: is in use by another maha command\n");
    assertThat(user.start("run", "--resume", "out").exits(2).err()).contains("is in use");
    user.releaseBrake();
    user.assertUndisturbed(first.result());

    assertThat(user.startProbe("steps=2").exits(0).err()).contains("earlier run to out/earlier-1");
    assertThat(user.out().resolve("earlier-1/result.json")).hasContent(first.out());
    assertThat(user.step()).isEqualTo(2);
  }

  @Test
  void theDeadlineSavesTheRunAndFailsIt() throws Exception {
    Invocation run = user.startProbe("activeDeadlineSeconds=3").exits(1);
    assertThat(run.err()).contains("error: the run passed its activeDeadlineSeconds of 3");

    user.releaseBrake();
    user.assertUndisturbed(
        user.start("run", "--resume=out", "--json", "--set=activeDeadlineSeconds=null").result());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void refusesARunThatItsHeapCannotHold(int peus) throws Exception {
    user.javaOptions.add("-Xmx128m");
    Invocation run =
        user.start(
            "run", EXAMPLE, "--set=model.parameters.stateBytes=100000", "--set=peus=" + peus);

    assertThat(run.exits(2).err())
        .containsPattern(
            "manet.yaml:8: spec.model.parameters: the run needs a heap of about \\d+ MiB");
    assertThat(user.directory.toFile().list()).containsExactly(PROBE);
  }

  @Test
  void aMillionHostsRunInAHeapOfOneGibibyte() throws Exception {
    user.javaOptions.clear();
    user.javaOptions.addAll(List.of("-Xmx1g", "-XX:+UseParallelGC"));
    Invocation run =
        user.start(
            "run",
            EXAMPLE,
            "--json",
            "--set=steps=8",
            "--set=placement=spatial",
            "--set=model.parameters.entities=1000000",
            "--set=model.parameters.side=100000");

    assertThat(run.result().path("entities").asLong()).isEqualTo(1_000_000);
  }
}
