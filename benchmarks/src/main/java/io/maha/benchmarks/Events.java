package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.benchmarks.Race.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The benchmarks of event-driven runs. */
record Events(Scenario phold, Race race) {
  /** Names a built {@code models/phold/phold} of ROSS, to be run beside maha. */
  private static final String ROSS = "ROSS_PHOLD";

  private static final int ENTITIES = 1024;
  private static final int END_TIME = 60_000;
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

  void againstRoss() throws IOException, InterruptedException {
    List<String> modes = List.of("sequential", "conservative", "optimistic");
    String ross = System.getenv(ROSS);
    if (ross == null) {
      System.out.println("Set " + ROSS + " to compare with ROSS.");
    }
    for (String mode : modes) {
      int lps = mode.equals("sequential") ? 1 : 2;
      // ROSS aborts longer optimistic runs.
      int endTime = mode.equals("optimistic") ? END_TIME / 12 : END_TIME;
      List<Contender> contenders = new ArrayList<>();
      if (ross != null) {
        contenders.add(
            new Contender(
                "ROSS, " + mode, () -> ross(ross, lps, modes.indexOf(mode) + 1, endTime)));
      }
      Scenario ours =
          phold.set(
              "endTime=" + endTime,
              "lpsPerPeu=" + lps,
              "synchronization=" + (lps == 1 ? "null" : mode));
      contenders.add(new Contender("maha, " + mode, ours::run));
      race.run(contenders.toArray(Contender[]::new));
      System.out.println();
    }
  }

  private static JsonNode ross(String program, int ranks, int synch, int endTime)
      throws IOException, InterruptedException {
    String report =
        Scenario.outputOf(
            new ProcessBuilder(
                "mpirun",
                "-np",
                String.valueOf(ranks),
                program,
                "--synch=" + synch,
                "--nlp=" + ENTITIES / ranks,
                "--end=" + endTime,
                "--lookahead=0.1",
                "--mean=1",
                "--remote=0.25",
                "--extramem=100000"),
            command -> {});
    ObjectNode result = JsonNodeFactory.instance.objectNode();
    result.putObject("seconds").put("stepping", figure(report, "Running Time ="));
    result.putObject("metrics").put("received", figure(report, "Net Events Processed"));
    return result;
  }

  private static double figure(String report, String label) throws IOException {
    Matcher line = Pattern.compile(label + "\\s+([\\d.]+)").matcher(report);
    if (!line.find()) {
      throw new IOException("ROSS did not report \"" + label + "\"");
    }
    return Double.parseDouble(line.group(1));
  }

  void timeWarpMemory() throws IOException, InterruptedException {
    for (int endTime : new int[] {5000, 50_000}) {
      Path log = Files.createTempFile("maha-benchmark", ".gc");
      try {
        JsonNode result =
            phold
                .set("synchronization=optimistic", "endTime=" + endTime, "steps=10")
                .withJavaOptions("-Xlog:gc:file=" + log)
                .run();
        System.out.printf(
            Locale.ROOT,
            "%,d events and %,d rollbacks: at most %d MiB of heap after a collection.%n",
            result.path("events").asLong(),
            result.path("rollbacks").asLong(),
            HEAP_AFTER_COLLECTION
                .matcher(Files.readString(log))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElseThrow(() -> new IOException("the run collected no garbage")));
      } finally {
        Files.delete(log);
      }
    }
  }
}
