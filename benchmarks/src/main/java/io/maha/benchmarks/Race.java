package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Times contenders one after another, round after round, so that a drift in the machine's speed
 * touches all alike.
 */
record Race(int rounds, String phase) {
  interface Runner {
    JsonNode run() throws IOException, InterruptedException;
  }

  record Contender(String name, Runner runner) {}

  Race(int rounds) {
    this(rounds, "stepping");
  }

  /** The same race, by another of the result's seconds. */
  Race timing(String otherPhase) {
    return new Race(rounds, otherPhase);
  }

  /** Prints each one's median time, and its speed relative to the first. */
  void run(Contender... contenders) throws IOException, InterruptedException {
    List<List<JsonNode>> results = resultsOf(contenders);
    requireOneDigest(results.stream().flatMap(List::stream).toList());
    print(contenders, results);
  }

  /** The same, for contenders that simulate different things. */
  void runUnlike(Contender... contenders) throws IOException, InterruptedException {
    print(contenders, resultsOf(contenders));
  }

  /**
   * For differences smaller than the machine's drift within a round. The scenarios take {@link
   * Turns}, and each is compared with the first in the same round.
   */
  void runInTurns(List<String> names, List<Scenario> scenarios)
      throws IOException, InterruptedException {
    List<List<JsonNode>> byRound = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      byRound.add(Turns.take(scenarios));
    }
    requireOneDigest(byRound.stream().flatMap(List::stream).toList());
    printPercentHeader("time added");
    for (int i = 0; i < names.size(); i++) {
      printAddedTime(names.get(i), i, byRound);
    }
  }

  /** Prints the part of its time for which an LP waits, which the machine's drift hardly moves. */
  void runForWaiting(Contender... contenders) throws IOException, InterruptedException {
    List<List<JsonNode>> results = resultsOf(contenders);
    requireOneDigest(results.stream().flatMap(List::stream).toList());
    printPercentHeader("waiting");
    for (int i = 0; i < contenders.length; i++) {
      List<JsonNode> runs = results.get(i);
      printPercents(contenders[i].name(), runs, runs.stream().mapToDouble(this::percentWaiting));
    }
  }

  private double percentWaiting(JsonNode result) {
    double waited = 0;
    for (JsonNode lp : result.path("lps")) {
      waited += lp.at("/seconds/synchronization").asDouble();
    }
    return 100 * waited / result.path("lps").size() / seconds(result);
  }

  private void printAddedTime(String name, int index, List<List<JsonNode>> byRound) {
    printPercents(
        name,
        byRound.stream().map(round -> round.get(index)).toList(),
        byRound.stream()
            .mapToDouble(round -> 100 * (seconds(round.get(index)) / seconds(round.get(0)) - 1)));
  }

  private void printPercentHeader(String measure) {
    System.out.println("| run | " + phase + ", s | " + measure + " | range |");
    System.out.println("|---|--:|--:|--:|");
  }

  private void printPercents(String name, List<JsonNode> runs, DoubleStream percentOfEach) {
    double[] percents = percentOfEach.sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.1f%% | %.1f to %.1f |%n",
        name,
        sortedSeconds(runs)[rounds / 2],
        percents[rounds / 2],
        percents[0],
        percents[rounds - 1]);
  }

  private List<List<JsonNode>> resultsOf(Contender[] contenders)
      throws IOException, InterruptedException {
    List<List<JsonNode>> results = new ArrayList<>();
    for (Contender unused : contenders) {
      results.add(new ArrayList<>());
    }
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < contenders.length; i++) {
        results.get(i).add(contenders[i].runner().run());
      }
    }
    return results;
  }

  private void print(Contender[] contenders, List<List<JsonNode>> results) {
    System.out.println("| run | " + phase + ", s | range | speed | received | migrations |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    double baseline = sortedSeconds(results.get(0))[rounds / 2];
    for (int i = 0; i < contenders.length; i++) {
      double[] seconds = sortedSeconds(results.get(i));
      JsonNode last = results.get(i).get(rounds - 1);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f | %.2f-%.2f | %.2f× | %,d | %,d |%n",
          contenders[i].name(),
          seconds[rounds / 2],
          seconds[0],
          seconds[rounds - 1],
          baseline / seconds[rounds / 2],
          last.at("/metrics/received").asLong(),
          last.path("migrations").asLong());
    }
  }

  private double[] sortedSeconds(List<JsonNode> results) {
    return results.stream().mapToDouble(this::seconds).sorted().toArray();
  }

  private double seconds(JsonNode result) {
    return result.path("seconds").path(phase).asDouble();
  }

  /** A speed-up that changed the answer would be worthless. */
  static void requireOneDigest(List<JsonNode> results) throws IOException {
    List<String> digests =
        results.stream()
            .filter(result -> result.has("digest"))
            .map(result -> result.path("digest").asText())
            .distinct()
            .toList();
    if (digests.size() > 1) {
      throw new IOException("the digests differ: " + digests);
    }
  }
}
