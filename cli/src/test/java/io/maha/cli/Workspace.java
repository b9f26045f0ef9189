package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.local.ChildJvm;
import io.maha.control.PeuLaunch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A user's folder with a spec of the {@link Probe} in it, and the commands started there. */
final class Workspace implements AutoCloseable {
  static final Path JAR = Path.of("target/maha.jar").toAbsolutePath();
  static final String EXAMPLE = Path.of("../examples/manet.yaml").toAbsolutePath().toString();
  static final String PROBE = "probe.yaml";
  static final int PROBE_STEPS = 300;

  private static JsonNode undisturbed;
  private static List<String> undisturbedRows;

  final Path directory;
  final List<String> javaOptions = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
  private final List<Invocation> started = new ArrayList<>();

  Workspace(Path parent) throws IOException {
    directory = Files.createDirectory(parent.resolve("a user's folder"));
    Files.writeString(
        directory.resolve(PROBE),
        """
        spec:
          model:
            name: probe
            parameters: {slowFrom: 200}
          steps: %d
          lpsPerPeu: 2
          placement: random
          migration: {heuristic: maha}
        """
            .formatted(PROBE_STEPS));
  }

  /** Starts the packaged command, with the probe on its class path. */
  Invocation start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(ChildJvm.java());
    command.addAll(PeuLaunch.JVM_OPTIONS);
    command.addAll(javaOptions);
    command.add("-D" + Probe.BRAKE + "=" + brake());
    command.addAll(
        List.of(
            "-cp",
            JAR + File.pathSeparator + JAR.resolveSibling("test-classes"),
            Maha.class.getName()));
    command.addAll(List.of(arguments));
    return start(new ProcessBuilder(command));
  }

  Invocation start(ProcessBuilder builder) throws IOException {
    Invocation invocation =
        new Invocation(
            builder.directory(directory.toFile()),
            directory.resolveSibling("command-" + started.size()));
    started.add(invocation);
    return invocation;
  }

  /** Starts the probe in the folder {@code out}, with the brake on. */
  Invocation startProbe(String... assignments) throws IOException {
    Files.writeString(brake(), "");
    Stream<String> sets = Stream.of(assignments).map(assignment -> "--set=" + assignment);
    return start(
        Stream.concat(Stream.of("run", PROBE, "--json", "--out", "out"), sets)
            .toArray(String[]::new));
  }

  void releaseBrake() throws IOException {
    Files.deleteIfExists(brake());
  }

  Path out() {
    return directory.resolve("out");
  }

  /** The last step in steps.csv so far. */
  long step() throws IOException {
    Path csv = out().resolve("steps.csv");
    return Files.exists(csv) ? Math.max(0, Files.readString(csv).lines().count() - 1) : 0;
  }

  List<Path> checkpointFiles() throws IOException {
    if (!Files.isDirectory(out().resolve("checkpoints"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(out().resolve("checkpoints"))) {
      return files.sorted().toList();
    }
  }

  /**
   * Compares a result, and the rows in {@code out}, with those of one LP that nothing disturbed.
   */
  void assertUndisturbed(JsonNode result) throws Exception {
    if (undisturbed == null) {
      releaseBrake();
      undisturbed =
          start("run", PROBE, "--json", "--out", "reference", "--set", "lpsPerPeu=1").result();
      undisturbedRows = rows(directory.resolve("reference"));
    }
    assertThat(result.path("digest").asText())
        .isNotEmpty()
        .isEqualTo(undisturbed.path("digest").asText());
    assertThat(result.path("metrics")).isEqualTo(undisturbed.path("metrics"));
    assertThat(rows(out())).hasSize(PROBE_STEPS).isEqualTo(undisturbedRows);
  }

  /** What steps.csv says that no layout may change: the step, its interactions and its metrics. */
  private static List<String> rows(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("steps.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            row ->
                row[0]
                    + " "
                    + (Long.parseLong(row[2]) + Long.parseLong(row[3]))
                    + " "
                    + row[row.length - 1])
        .toList();
  }

  /** The files in shared memory that belong to the run in {@code out}. */
  List<Path> sharedMemory() throws IOException {
    String id = Invocation.JSON.readTree(out().resolve("run.json").toFile()).path("id").asText();
    try (Stream<Path> files = Files.list(Path.of("/dev/shm"))) {
      return files.filter(file -> file.toString().contains(id)).toList();
    }
  }

  private Path brake() {
    return directory.resolve("brake");
  }

  @Override
  public void close() {
    started.forEach(Invocation::destroy);
  }
}
