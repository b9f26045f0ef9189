package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.maha.benchmarks.Race.Contender;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The benchmarks of time. */
record Speed(Scenario example, Race race) {
  void againstMason() throws IOException, InterruptedException {
    int steps = 3600;
    race.run(
        new Contender("MASON 18", () -> rival(Rival.Engine.MASON, 10_000, steps)),
        new Contender("MASON 18, tuned", () -> rival(Rival.Engine.TUNED_MASON, 10_000, steps)),
        new Contender("a bare loop", () -> rival(Rival.Engine.BARE_LOOP, 10_000, steps)),
        new Contender("maha, one LP", example.set("lpsPerPeu=1")::run),
        new Contender("maha, two LPs", compact(10_000, steps, 2)::run));
  }

  void againstMasonAtAMillion() throws IOException, InterruptedException {
    int steps = 40;
    race.run(
        new Contender("MASON 18", () -> rival(Rival.Engine.MASON, 1_000_000, steps)),
        new Contender("MASON 18, tuned", () -> rival(Rival.Engine.TUNED_MASON, 1_000_000, steps)),
        new Contender("maha, two LPs", compact(1_000_000, steps, 2)::run));
  }

  private Scenario compact(int entities, int steps, int lps) {
    return example.entities(entities).compact().set("steps=" + steps, "lpsPerPeu=" + lps);
  }

  private static JsonNode rival(Rival.Engine engine, int entities, int steps)
      throws IOException, InterruptedException {
    return Scenario.resultOf(
        Jvm.running(Rival.class, engine.name(), String.valueOf(entities), String.valueOf(steps)),
        command -> {});
  }

  void twoLps() throws IOException, InterruptedException {
    Scenario one = compact(100_000, 3600, 1);
    race.run(
        new Contender("one LP", one::run),
        new Contender("two LPs in one PEU", one.set("lpsPerPeu=2")::run),
        new Contender("two PEUs over UDP", one.set("peus=2")::run),
        new Contender("two unconnected halves", () -> twiceAtOnce(compact(50_000, 3600, 1))));
  }

  /** The most that a second core could give: nothing is exchanged, and neither run waits. */
  private static JsonNode twiceAtOnce(Scenario half) throws IOException, InterruptedException {
    List<JsonNode> both = new ArrayList<>();
    both.add(half.run(started -> both.add(half.run())));
    JsonNode slower =
        Collections.max(both, Comparator.comparing(run -> run.at("/seconds/stepping").asDouble()));
    // Half a world has another answer, so only its time is kept.
    return JsonNodeFactory.instance.objectNode().set("seconds", slower.path("seconds"));
  }

  /** How much of the waiting in {@link #twoLps} any simulator would have on this machine. */
  void waiting() throws IOException, InterruptedException {
    int entities = 100_000;
    int steps = 3600;
    Scenario one = compact(entities, steps, 1);
    ProcessBuilder bare =
        Jvm.running(LockStep.class, String.valueOf(entities), String.valueOf(steps));
    race.runForWaiting(
        new Contender("two bare loops in step", () -> Scenario.resultOf(bare, command -> {})),
        new Contender("two LPs in one PEU", one.set("lpsPerPeu=2")::run),
        new Contender("two PEUs over UDP", one.set("peus=2")::run));
  }

  void eightLps() throws IOException, InterruptedException {
    race.run(
        new Contender("two LPs", compact(100_000, 1000, 2)::run),
        new Contender("8 LPs", compact(100_000, 1000, 8)::run));
  }

  /** As many entity-steps in both. */
  void size() throws IOException, InterruptedException {
    race.runUnlike(
        new Contender("100,000 for 1,000 steps", compact(100_000, 1000, 2)::run),
        new Contender("1,000,000 for 100 steps", compact(1_000_000, 100, 2)::run));
  }

  /**
   * Hosts stand still, so the heuristics count and decide but have little to move. The second run
   * without one shows the error.
   */
  void bookkeeping(int steps) throws IOException, InterruptedException {
    Scenario still = compact(100_000, steps, 2).set("model.parameters.speed=0");
    List<String> heuristics = List.of("none", "eha", "maha", "none");
    race.runInTurns(
        heuristics,
        heuristics.stream().map(name -> still.set("migration.heuristic=" + name)).toList());
  }

  void start() throws IOException, InterruptedException {
    race.timing("command").run(new Contender("one step", example.set("steps=1")::run));
  }

  void heavyState() throws IOException, InterruptedException {
    Scenario heavy = example.set("steps=1000", "model.parameters.stateBytes=80000");
    race.run(
        new Contender("none", heavy.set("migration.heuristic=none")::run),
        new Contender("auto", heavy.set("migration.heuristic=auto")::run));
  }

  /** One run, long enough to save at the interval that a cluster uses by default. */
  void checkpoints() throws IOException, InterruptedException {
    JsonNode result =
        example
            .entities(1_000_000)
            .set("steps=400", "lpsPerPeu=2", "placement=spatial", "checkpoint.everySeconds=60")
            .run();
    double stepping = result.at("/seconds/stepping").asDouble();
    double saving = result.at("/lps/0/seconds/checkpoint").asDouble();
    long saves = (long) (stepping / 60);
    if (saves == 0) {
      throw new IOException("the run ended before its first checkpoint");
    }
    System.out.printf(
        Locale.ROOT,
        "%d checkpoints took %.2f s of %.1f s. One a minute costs %.1f%%.%n",
        saves,
        saving,
        stepping,
        100 * saving / (double) saves / 60);
  }

  /** Small runs, in which LPs mostly wait for the network. */
  void replications() throws IOException, InterruptedException {
    Scenario study =
        example.entities(1000).set("steps=1000", "peus=2", "lpsPerPeu=1", "replications=16");
    race.timing("total")
        .run(
            new Contender("back to back", study.set("study.concurrency=1")::run),
            new Contender("four at once", study.set("study.concurrency=4")::run));
  }

  void slowPeu() throws IOException, InterruptedException {
    Scenario pair = compact(100_000, 1000, 1).set("peus=2");
    try (CpuQuota third = new CpuQuota(1.0 / 3)) {
      race.run(
          new Contender("count", () -> pair.set("migration.balance=count").run(third::holdLastPeu)),
          new Contender(
              "speed", () -> pair.set("migration.balance=speed").run(third::holdLastPeu)));
    }
  }
}
