package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.benchmarks.Race.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The benchmarks of memory. Their figures are the JVM's, from its log. */
record Memory(Scenario example, Scenario phold) {
  private static final Pattern MIB_AFTER_COLLECTION = Pattern.compile("->(\\d+)M");
  private static final Pattern MIB_USED = Pattern.compile("(\\d+)M \\([\\d.,]+%\\) used");

  /** A run's result, and the greatest figure that a pattern finds in its collector's log. */
  private record Logged(JsonNode result, long figure) {}

  void million() throws IOException, InterruptedException {
    Scenario million = example.entities(1_000_000).set("steps=12").withJavaOptions("-Xmx1g");
    new Race(1)
        .run(
            new Contender("one LP", million.set("lpsPerPeu=1")::run),
            new Contender("8 LPs, spatial, auto", million.compact()::run),
            new Contender("8 LPs, random, maha", million::run));
  }

  /**
   * What a long run allocates beyond a short one, under a collector that only counts. A longer
   * range multiplies the interactions and nothing else.
   */
  void allocation() throws IOException, InterruptedException {
    int steps = 1000;
    System.out.println("| LPs | range | interactions in a step | KiB allocated in a step |");
    System.out.println("|--:|--:|--:|--:|");
    for (int lps = 1; lps <= 2; lps++) {
      for (int range : new int[] {125, 500}) {
        Scenario scenario =
            example.compact().set("lpsPerPeu=" + lps, "model.parameters.range=" + range);
        Logged brief = allocationOf(scenario.set("steps=" + steps));
        Logged longer = allocationOf(scenario.set("steps=" + 2 * steps));
        System.out.printf(
            Locale.ROOT,
            "| %d | %d | %,d | %,d |%n",
            lps,
            range,
            brief.result.at("/metrics/received").asLong() / steps,
            (longer.figure - brief.figure) * 1024 / steps);
      }
    }
  }

  private static Logged allocationOf(Scenario scenario) throws IOException, InterruptedException {
    return logged(
        scenario,
        "-XX:+UnlockExperimentalVMOptions -XX:+UseEpsilonGC -XX:EpsilonMaxTLABSize=64k -Xmx2g",
        MIB_USED);
  }

  void timeWarp() throws IOException, InterruptedException {
    for (int endTime : new int[] {5000, 50_000}) {
      Logged run =
          logged(
              phold.set("synchronization=optimistic", "endTime=" + endTime, "steps=10"),
              "",
              MIB_AFTER_COLLECTION);
      System.out.printf(
          Locale.ROOT,
          "%,d events and %,d rollbacks: at most %d MiB of heap after a collection.%n",
          run.result.path("events").asLong(),
          run.result.path("rollbacks").asLong(),
          run.figure);
    }
  }

  private static Logged logged(Scenario scenario, String javaOptions, Pattern figure)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("maha-benchmark", ".gc");
    try {
      JsonNode result = scenario.withJavaOptions(javaOptions + " -Xlog:gc:file=" + log).run();
      return new Logged(
          result,
          figure
              .matcher(Files.readString(log))
              .results()
              .mapToLong(match -> Long.parseLong(match.group(1)))
              .max()
              .orElseThrow(() -> new IOException("the JVM logged nothing like " + figure)));
    } finally {
      Files.delete(log);
    }
  }
}
