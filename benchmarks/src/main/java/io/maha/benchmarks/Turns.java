package io.maha.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs scenarios side by side, and lets one at a time have the machine for a moment while the
 * others are stopped. A shared machine changes its speed from second to second, and so all meet the
 * same changes.
 *
 * <p>It suits only runs of one process that fill every core. A virtual core that has been idle
 * comes back slower, which would favour a run that leaves one unused.
 */
final class Turns {
  private static final long TURN_MILLIS = 200;
  private static final long POLL_MILLIS = 2;

  private record Run(ProcessHandle process, Timesheet timesheet) {}

  private final List<Run> runs = new ArrayList<>();
  private final List<JsonNode> results = new ArrayList<>();

  /** Sends the signals. Starting a process for each would leave the cores idle between turns. */
  private final Writer shell;

  private Turns(Writer shell) {
    this.shell = shell;
  }

  /** Returns the results, in which the stepping time is only that of the run's own turns. */
  static List<JsonNode> take(List<Scenario> scenarios) throws IOException, InterruptedException {
    Process shell = new ProcessBuilder("sh").redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (Writer commands = shell.outputWriter(UTF_8)) {
      Turns turns = new Turns(commands);
      // However the benchmark ends, no run is left stopped.
      turns.tell("runs=; trap '' INT; trap 'kill -CONT $runs' EXIT");
      turns.startAndRun(scenarios);
      return turns.results;
    }
  }

  private void startAndRun(List<Scenario> unstarted) throws IOException, InterruptedException {
    if (unstarted.isEmpty()) {
      runInTurns();
      return;
    }
    int index = runs.size();
    Path out = Files.createTempDirectory("maha-benchmark");
    JsonNode result =
        unstarted
            .get(0)
            .runIn(
                out,
                command -> {
                  stopAtFirstStep(command, out);
                  startAndRun(unstarted.subList(1, unstarted.size()));
                });
    double elapsed = result.at("/seconds/stepping").asDouble();
    result
        .withObjectProperty("seconds")
        .put("stepping", runs.get(index).timesheet.secondsWithin(elapsed));
    results.add(0, result);
  }

  /** A run makes steps.csv as it starts its clock. */
  private void stopAtFirstStep(ProcessHandle command, Path out)
      throws IOException, InterruptedException {
    while (command.isAlive() && !Files.exists(out.resolve("steps.csv"))) {
      Thread.sleep(POLL_MILLIS);
    }
    runs.add(new Run(command, new Timesheet(System.nanoTime())));
    tell("runs=\"$runs " + command.pid() + "\"");
    signal("STOP", command);
  }

  private void runInTurns() throws IOException, InterruptedException {
    while (runs.stream().anyMatch(run -> run.process.isAlive())) {
      for (Run run : runs) {
        if (run.process.isAlive()) {
          giveTurn(run);
        }
      }
    }
  }

  private void giveTurn(Run run) throws IOException, InterruptedException {
    long from = System.nanoTime();
    signal("CONT", run.process);
    Thread.sleep(TURN_MILLIS);
    run.timesheet.ran(from, System.nanoTime());
    signal("STOP", run.process);
  }

  private void signal(String name, ProcessHandle process) throws IOException {
    if (process.isAlive()) {
      tell("kill -" + name + " " + process.pid());
    }
  }

  private void tell(String command) throws IOException {
    shell.write(command + "\n");
    shell.flush();
  }
}
