package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Event-driven runs that lose a PEU. Setting {@code maha.kills} tries each model in both modes. */
class EventsIT extends AsAUser {
  static Stream<Arguments> runs() {
    return Stream.of(
            Arguments.of("phold", 1000, "optimistic"),
            Arguments.of("game-servers", 40, "conservative"),
            Arguments.of("hla-federation", 200, "optimistic"),
            Arguments.of("phold", 1000, "conservative"),
            Arguments.of("game-servers", 40, "optimistic"),
            Arguments.of("hla-federation", 200, "conservative"))
        .limit(System.getProperty("maha.kills") == null ? 3 : 6);
  }

  private Invocation start(String model, String out, String... assignments) throws Exception {
    String example = Path.of(Workspace.EXAMPLE).resolveSibling(model + ".yaml").toString();
    return user.start(
        Stream.concat(
                Stream.of("run", example, "--json", "--out", out, "--set=steps=200"),
                Stream.of(assignments).map(assignment -> "--set=" + assignment))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aKilledPeuChangesNoAnswer(String model, int endTime, String mode) throws Exception {
    JsonNode alone = start(model, "alone", "endTime=" + endTime, "lpsPerPeu=1").result();
    Invocation run =
        start(
            model,
            "out",
            "endTime=" + endTime,
            "synchronization=" + mode,
            "peus=2",
            "lpsPerPeu=2",
            "placement=random",
            "migration.heuristic=maha",
            "checkpoint.everySteps=5");
    run.await("a checkpoint", () -> user.step() > 6);

    run.peu(1).orElseThrow().destroyForcibly();

    JsonNode result = run.result();
    for (String field : List.of("digest", "metrics", "events")) {
      assertThat(result.required(field)).as(field).isEqualTo(alone.get(field));
    }
    assertThat(result.path("restarts").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("Resuming from step");
    assertThat(result.path(mode.equals("optimistic") ? "rollbacks" : "nullMessages").asLong())
        .isPositive();
  }
}
