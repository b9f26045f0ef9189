package io.maha.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The program behind {@code benchmarks/run}. */
public final class Benchmarks {
  private interface Benchmark {
    void run() throws IOException, InterruptedException;
  }

  private Benchmarks() {}

  /** Takes the checkout's folder, then the user's arguments. */
  public static void main(String[] args) throws InterruptedException {
    List<String> names = new ArrayList<>(List.of(args).subList(1, args.length));
    int rounds = 3;
    if (names.size() >= 2 && names.get(0).equals("--rounds") && names.get(1).matches("[1-9]\\d?")) {
      rounds = Integer.parseInt(names.get(1));
      names.subList(0, 2).clear();
    }
    Map<String, Benchmark> all = catalogue(Path.of(args[0]), new Race(rounds));
    if (!all.keySet().containsAll(names)) {
      System.err.println(
          "usage: benchmarks/run [--rounds N] [" + String.join(" | ", all.keySet()) + "]...");
      System.exit(2);
    }
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    boolean failed = false;
    for (String name : names.isEmpty() ? all.keySet() : names) {
      System.out.printf("%n## %s%n%n", name);
      try {
        all.getOrDefault(name, () -> {}).run();
      } catch (IOException e) {
        System.err.println(name + " failed: " + e.getMessage());
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  private static Map<String, Benchmark> catalogue(Path checkout, Race race) {
    Scenario example = new Scenario(checkout, "manet.yaml");
    Scenario phold = new Scenario(checkout, "phold.yaml");
    Memory memory = new Memory(example, phold);
    Speed speed = new Speed(example, race);
    Locality locality = new Locality(example);
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("mason", speed::againstMason);
    all.put("mason-million", speed::againstMasonAtAMillion);
    all.put("two-lps", speed::twoLps);
    all.put("waiting", speed::waiting);
    all.put("eight-lps", speed::eightLps);
    all.put("size", speed::size);
    all.put("bookkeeping", () -> speed.bookkeeping(500));
    all.put("bookkeeping-long", () -> speed.bookkeeping(3600));
    all.put("start", speed::start);
    all.put("allocation", memory::allocation);
    all.put("million", memory::million);
    all.put("heavy-state", speed::heavyState);
    all.put("checkpoints", speed::checkpoints);
    all.put("slow-peu", speed::slowPeu);
    all.put("replications", speed::replications);
    all.put("phold", new Events(phold, race)::againstRoss);
    all.put("time-warp-memory", memory::timeWarp);
    all.put("network", locality::network);
    all.put("service", () -> ServiceLoad.run(example.checkout(), race));
    all.put("scaling", locality::scaling);
    all.put("kernels", Jvm::runKernels);
    return all;
  }
}
