package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** What the heuristics achieve. These are counts, and come out the same on any machine. */
record Locality(Scenario example, int seeds) {
  void heuristics() throws IOException, InterruptedException {
    System.out.println("| LPs | heuristic | LCR | migrations | greatest maxLoad |");
    System.out.println("|--:|---|--:|--:|--:|");
    for (int lps : new int[] {4, 8, 16, 32}) {
      for (String heuristic :
          lps == 8
              ? List.of("none", "gaia", "eha", "maha", "auto")
              : List.of("eha", "maha", "auto")) {
        List<JsonNode> results = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
          results.add(
              example
                  .set("lpsPerPeu=" + lps, "migration.heuristic=" + heuristic, "seed=" + seed)
                  .run());
        }
        DoubleSummaryStatistics lcr = over(results, "lcr");
        DoubleSummaryStatistics migrations = over(results, "migrations");
        System.out.printf(
            Locale.ROOT,
            "| %d | %s | %.3f-%.3f | %,.0f-%,.0f | %.3f |%n",
            lps,
            heuristic,
            lcr.getMin(),
            lcr.getMax(),
            migrations.getMin(),
            migrations.getMax(),
            over(results, "maxLoad").getMax());
      }
    }
  }

  private static DoubleSummaryStatistics over(List<JsonNode> results, String field) {
    return results.stream()
        .mapToDouble(result -> result.path(field).asDouble())
        .summaryStatistics();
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
