package io.maha.api.backend.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.maha.api.backend.Job;
import io.maha.api.backend.Observation;
import io.maha.api.backend.Observation.State;
import io.maha.api.backend.Progress;
import io.maha.api.backend.RunFolder;
import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One process of {@code maha work}. It reports in lines of JSON on its standard output, and saves
 * the run and stops when its standard input closes, as it does if the service is killed.
 */
final class Worker {
  private static final Pattern INHERITED = Pattern.compile("PATH|HOME|TMPDIR|TZ|LANG|LC_.*");
  private static final Duration END_PATIENCE = Duration.ofSeconds(3);
  private static final int MAX_DEATHS = 3;

  private final RunFolder folder;
  private final int earlierDeaths;
  private final Process process;
  private final Instant started = Instant.now();
  private volatile JsonNode report = JsonNodeFactory.instance.objectNode();
  private volatile @Nullable Progress progress;
  private volatile @Nullable Instant ended;
  private @Nullable Instant askedToStop;

  Worker(List<String> java, Job job, Path spec, int earlierDeaths) throws IOException {
    this.folder = job.folder();
    this.earlierDeaths = earlierDeaths;
    List<String> command = new ArrayList<>(java);
    command.add("-Xmx" + (job.size().heapBytes() >> 20) + "m");
    command.addAll(
        List.of("io.maha.cli.Maha", "work", spec.toString(), folder.output().toString()));
    File log = Files.createDirectories(folder.logs()).resolve("run.log").toFile();
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(log));
    // The service's environment holds its secrets.
    builder.environment().keySet().removeIf(name -> !INHERITED.matcher(name).matches());
    process = builder.start();
    Thread reader = new Thread(this::readReports, "run " + job.id());
    reader.setDaemon(true);
    reader.start();
  }

  /** Makes the paths of a run's inputs relative again, as its spec has them. */
  static String withoutServersPaths(String text, RunFolder folder) {
    String real =
        Disk.unchecked(() -> folder.root().toRealPath()).resolve(folder.inputs().getFileName())
            + "/";
    return text.replace(real, "")
        .replace(folder.inputs() + "/", "")
        .replaceAll("\\.spec\\.json:\\d+: ", "");
  }

  Observation observe() {
    Instant end = ended;
    if (end == null) {
      State state =
          askedToStop != null ? State.STOPPING : progress == null ? State.STARTING : State.RUNNING;
      return new Observation(state, "", "", progress, started, Instant.now());
    }
    return switch (report.path("ending").asText()) {
      case "complete" -> new Observation(State.COMPLETE, "", "", progress, started, end);
      case "invalid" -> failure("InvalidSpec", report.path("message").asText(), end);
      case "failed" -> failure("RunFailed", report.path("message").asText(), end);
      default ->
          deaths() < MAX_DEATHS
              ? new Observation(State.STOPPED, "", "", progress, started, end)
              : failure(
                  "BackoffLimitExceeded",
                  "the run's process died %d times, last with exit code %d"
                      .formatted(deaths(), process.exitValue()),
                  end);
    };
  }

  /** How many of the run's workers have ended without a word, this one included. */
  int deaths() {
    return earlierDeaths + (ended != null && askedToStop == null && !report.has("ending") ? 1 : 0);
  }

  void stop() {
    if (askedToStop == null) {
      askedToStop = Instant.now();
      try {
        process.getOutputStream().close();
      } catch (IOException e) {
        process.destroy();
      }
    }
  }

  /** Gives it a moment to free its shared memory, and then kills it. True once it is gone. */
  boolean end() {
    stop();
    if (askedToStop != null && Instant.now().isAfter(askedToStop.plus(END_PATIENCE))) {
      process.destroyForcibly();
    }
    return !process.isAlive();
  }

  void awaitExit(Duration limit) throws InterruptedException {
    process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  private Observation failure(String reason, String message, Instant end) {
    return new Observation(
        State.FAILED, reason, withoutServersPaths(message, folder), progress, started, end);
  }

  private void readReports() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        // The JVM's own warnings come this way too.
        if (line.startsWith("{")) {
          report = Json.MAPPER.readTree(line);
          if (report.has("step")) {
            progress = Json.MAPPER.treeToValue(report, Progress.class);
          }
        }
      }
    } catch (IOException e) {
      process.destroyForcibly();
    }
    process.onExit().join();
    ended = Instant.now();
  }
}
