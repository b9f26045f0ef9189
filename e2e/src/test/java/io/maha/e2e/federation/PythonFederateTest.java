package io.maha.e2e.federation;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.maha.control.LoopbackPorts;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The example's client against {@code ./maha run}. The {@code python3} on the path needs gRPC. */
@Timeout(value = 4, unit = MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PythonFederateTest {
  private static final Path EXAMPLE = Path.of("../examples/federation");

  private final List<Process> started = new ArrayList<>();
  @TempDir Path folder;
  private Process run;
  private Process federate;

  private void start(String... assignments) throws IOException {
    int port = LoopbackPorts.one();
    List<String> command =
        new ArrayList<>(List.of("../maha", "run", "--json", "--set=federation.port=" + port));
    command.add(EXAMPLE.resolve("buoys.yaml").toString());
    command.add("--out=" + folder.resolve("out-" + started.size()));
    List.of(assignments).forEach(assignment -> command.add("--set=" + assignment));
    run = new ProcessBuilder(command).redirectError(folder.resolve("errors").toFile()).start();
    started.add(run);
    federate =
        new ProcessBuilder("python3", EXAMPLE.resolve("harbour.py").toString(), "127.0.0.1:" + port)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    started.add(federate);
  }

  private JsonNode result() throws Exception {
    byte[] output = run.getInputStream().readAllBytes();
    assertThat(run.waitFor()).as(errors()).isZero();
    return new ObjectMapper().readTree(output);
  }

  private String errors() throws IOException {
    return Files.readString(folder.resolve("errors"));
  }

  @AfterEach
  void stop() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aFederateHearsAndCausesTheSameOnAnyLayout() throws Exception {
    start("lpsPerPeu=1");
    List<String> heard = federate.inputReader().lines().toList();
    JsonNode alone = result();
    assertThat(federate.waitFor()).isZero();

    start("peus=2", "synchronization=optimistic");

    assertThat(federate.inputReader().lines()).isEqualTo(heard);
    assertThat(result().path("digest")).isEqualTo(alone.path("digest"));
    assertThat(alone.at("/metrics/towed").asLong()).isGreaterThan(20);
    assertThat(heard.stream().map(line -> Double.valueOf(line.substring(0, 7))).toList())
        .isSorted();
    assertThat(heard)
        .allMatch(line -> line.matches(".* (granted|buoy \\d+ at (\\d\\.\\d|10\\.0), .*)"));
  }

  @Test
  void theRunGoesOnWithoutAFederateThatVanishes() throws Exception {
    start("endTime=100000");
    BufferedReader heard = federate.inputReader();
    assertThat(heard.lines().filter(line -> line.endsWith("granted")).limit(3)).hasSize(3);

    federate.destroyForcibly();

    assertThat(result().at("/metrics/reports").asLong()).isGreaterThan(1_900_000);
    assertThat(errors()).contains("goes on without the federate harbour");
  }
}
