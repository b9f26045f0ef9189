package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ROSS's own PHOLD program, with the parameters of {@code examples/phold.yaml}. */
record Ross(Path program) {
  private static final int ENTITIES = 1024;
  private static final int TRIES = 8;

  /**
   * A mode of ROSS, with its number for {@code --synch}.
   *
   * <p>An optimistic run now and then aborts on an anti-message whose event it cannot find, and a
   * long one nearly always. ROSS needs no warm-up, so that mode covers the time in several runs.
   */
  enum Mode {
    SEQUENTIAL(1, 1, 1),
    CONSERVATIVE(2, 2, 1),
    OPTIMISTIC(3, 2, 12);

    private final int synch;
    final int lps;
    private final int runs;

    Mode(int synch, int lps, int runs) {
      this.synch = synch;
      this.lps = lps;
      this.runs = runs;
    }
  }

  /** Returns its time and events as maha's result would hold them. Aborted runs do not count. */
  JsonNode run(Mode mode, int endTime) throws IOException, InterruptedException {
    double seconds = 0;
    double events = 0;
    for (int run = 0; run < mode.runs; run++) {
      String report = reportOf(mode, endTime / mode.runs);
      seconds += figure(report, "Running Time =");
      events += figure(report, "Net Events Processed");
    }
    ObjectNode result = JsonNodeFactory.instance.objectNode();
    result.putObject("seconds").put("stepping", seconds);
    result.putObject("metrics").put("received", events);
    return result;
  }

  private String reportOf(Mode mode, int endTime) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            "mpirun",
            "-np",
            String.valueOf(mode.lps),
            program.toAbsolutePath().toString(),
            "--synch=" + mode.synch,
            "--nlp=" + ENTITIES / mode.lps,
            "--end=" + endTime,
            "--lookahead=0.1",
            "--mean=1",
            "--remote=0.25",
            "--extramem=100000");
    // It leaves files of statistics where it runs.
    Path folder = Files.createTempDirectory("maha-benchmark");
    try {
      return firstSuccessOf(command.directory(folder.toFile()));
    } finally {
      Scenario.delete(folder);
    }
  }

  private static String firstSuccessOf(ProcessBuilder command)
      throws IOException, InterruptedException {
    for (int tried = 1; ; tried++) {
      try {
        return Scenario.outputOf(command);
      } catch (IOException aborted) {
        if (tried == TRIES) {
          throw aborted;
        }
      }
    }
  }

  private static double figure(String report, String label) throws IOException {
    Matcher line = Pattern.compile(label + "\\s+([\\d.]+)").matcher(report);
    if (!line.find()) {
      throw new IOException("ROSS did not report \"" + label + "\"");
    }
    return Double.parseDouble(line.group(1));
  }
}
