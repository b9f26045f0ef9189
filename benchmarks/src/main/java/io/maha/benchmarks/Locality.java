package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** What LPs send each other. These are counts, and come out the same on any machine. */
record Locality(Scenario example) {
  /** Each LP has as many entities however many LPs there are, and so should send as much. */
  void scaling() throws IOException, InterruptedException {
    int steps = 40;
    System.out.println("| LPs | entities | LCR | for an LP and a step: remote messages | bytes |");
    System.out.println("|--:|--:|--:|--:|--:|");
    for (int lps = 4; lps <= 64; lps *= 2) {
      JsonNode result =
          example
              .entities(10_000L * lps)
              .set("steps=" + steps, "study.warmupSteps=" + steps / 2, "lpsPerPeu=" + lps)
              .compact()
              .run();
      System.out.printf(
          Locale.ROOT,
          "| %d | %,d | %.3f | %,d | %,d |%n",
          lps,
          result.path("entities").asLong(),
          result.path("lcr").asDouble(),
          result.at("/interactions/remote").asLong() / lps / (steps / 2),
          result.path("ipcBytes").asLong() / lps / (steps / 2));
    }
  }

  void network() throws IOException, InterruptedException {
    Scenario spread =
        example.set("steps=300", "peus=8", "lpsPerPeu=1", "model.parameters.messageBytes=1024");
    JsonNode none = spread.set("migration.heuristic=none").run();
    JsonNode eha = spread.set("migration.heuristic=eha").run();
    Race.requireOneDigest(List.of(none, eha));
    double before = none.path("networkBytes").asDouble();
    double after = eha.path("networkBytes").asDouble();
    System.out.printf(
        Locale.ROOT,
        "none sends %.2f GB and eha %.2f GB, %.1f× less.%n",
        before / 1e9,
        after / 1e9,
        before / after);
  }
}
