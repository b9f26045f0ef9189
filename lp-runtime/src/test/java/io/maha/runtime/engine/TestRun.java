package io.maha.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.control.LoopbackPorts;
import io.maha.heuristics.Heuristic;
import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Model;
import io.maha.runtime.Outcome;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Snapshot;
import io.maha.runtime.StepReport;
import io.maha.runtime.Timeline;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.federation.Federation;
import io.maha.runtime.load.InMemoryLoadMap;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.transport.MeshSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs a model with each PEU as an engine in this JVM, joined by real UDP on loopback. */
public final class TestRun implements RunListener {
  public final List<StepReport> reports = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  public final List<Engine> engines = new CopyOnWriteArrayList<>();
  public final List<Path> directories = new ArrayList<>();
  public final List<Snapshot> snapshots = new CopyOnWriteArrayList<>();
  public long startedFrom = -1;

  private final Supplier<Model> model;
  private long steps = 10;
  private Timeline timeline = Timeline.STEPPED;
  private Federation federation;
  private long seed = 1;
  private int peus = 1;
  private int lpsPerPeu = 1;
  private Placement placement = Placement.RANDOM;
  private Heuristic heuristic = Heuristic.named("none").orElseThrow();
  private MigrationSettings migration = MigrationSettings.DEFAULTS;
  private ProximitySettings proximity = ProximitySettings.DEFAULTS;
  private CheckpointSettings checkpoints;
  private LoadMap loads;
  private Consumer<StepReport> onStep = report -> {};
  private long snapshotSteps = 1;
  private Optional<Snapshot.Request> snapshotRequest = Optional.empty();

  private TestRun(Supplier<Model> model) {
    this.model = model;
  }

  public static TestRun of(Supplier<Model> model) {
    return new TestRun(model);
  }

  public TestRun steps(long value) {
    steps = value;
    return this;
  }

  public TestRun events(Timeline.Synchronization synchronization, double endTime) {
    timeline = new Timeline(synchronization, endTime);
    return this;
  }

  public TestRun federation(Federation value) {
    federation = value;
    return this;
  }

  @Override
  public Optional<Federation> federation() {
    return Optional.ofNullable(federation);
  }

  public TestRun seed(long value) {
    seed = value;
    return this;
  }

  public TestRun lps(int count) {
    return layout(1, count);
  }

  public TestRun layout(int peuCount, int lpsEach) {
    peus = peuCount;
    lpsPerPeu = lpsEach;
    return this;
  }

  public TestRun placement(Placement value) {
    placement = value;
    return this;
  }

  public TestRun heuristic(String name) {
    return heuristic(Heuristic.named(name).orElseThrow());
  }

  public TestRun heuristic(Heuristic value) {
    heuristic = value;
    return this;
  }

  public TestRun migration(MigrationSettings value) {
    migration = value;
    return this;
  }

  /** Settings that make entities move as often as they can. */
  public TestRun eager() {
    return migration(
        new MigrationSettings(1, 0, 2, 0, Long.MAX_VALUE, MigrationSettings.Balance.COUNT));
  }

  public TestRun proximity(ProximitySettings value) {
    proximity = value;
    return this;
  }

  public TestRun checkpoints(CheckpointSettings value) {
    checkpoints = value;
    return this;
  }

  public TestRun loads(LoadMap value) {
    loads = value;
    return this;
  }

  public TestRun onStep(Consumer<StepReport> action) {
    onStep = action;
    return this;
  }

  public TestRun snapshotEvery(long interval, Snapshot.Request request) {
    snapshotSteps = interval;
    snapshotRequest = Optional.of(request);
    return this;
  }

  public Outcome.Complete complete() {
    return (Outcome.Complete) outcome();
  }

  /** PEU 0's outcome, once all PEUs have ended. Of several failures, it throws the cause. */
  public Outcome outcome() {
    List<Outcome> outcomes = new ArrayList<>();
    List<RuntimeException> failures = new ArrayList<>();
    for (CompletableFuture<Outcome> peu : start()) {
      try {
        outcomes.add(peu.join());
      } catch (CompletionException e) {
        failures.add(e.getCause() instanceof RuntimeException cause ? cause : e);
      }
    }
    if (!failures.isEmpty()) {
      throw Collections.min(failures, Comparator.comparing(TestRun::onlyMissesAPeer));
    }
    return outcomes.get(0);
  }

  private static boolean onlyMissesAPeer(RuntimeException thrown) {
    return thrown instanceof RunFailure failure && failure.kind() == RunFailure.Kind.PEER_LOST;
  }

  public List<CompletableFuture<Outcome>> start() {
    RunPlan plan =
        new RunPlan(
            model, steps, timeline, seed, peus, lpsPerPeu, placement, heuristic, migration,
            proximity);
    LoadMap map = loads != null ? loads : new InMemoryLoadMap(plan.lps());
    List<InetSocketAddress> endpoints = freeEndpoints(peus);
    for (int peu = 0; peu < peus; peu++) {
      engines.add(new Engine(plan, mesh(peu, endpoints), map, checkpoints, this));
    }
    return engines.stream()
        .map(
            engine ->
                CompletableFuture.supplyAsync(engine::run, work -> new Thread(work).start())
                    .orTimeout(3, TimeUnit.MINUTES))
        .toList();
  }

  /** The least shared memory gives the smallest terms, so that they wrap around often. */
  private MeshSettings mesh(int peu, List<InetSocketAddress> endpoints) {
    Path directory =
        Path.of(System.getProperty("java.io.tmpdir"), "maha-test-" + UUID.randomUUID());
    directories.add(directory);
    return new MeshSettings(
        peu, 7, 1, endpoints, directory, 0, Duration.ofSeconds(60), Duration.ofSeconds(20));
  }

  public static List<InetSocketAddress> freeEndpoints(int count) {
    try {
      return LoopbackPorts.peers(count, 1).stream()
          .map(peer -> new InetSocketAddress(peer.host(), peer.aeronPort()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void assertSameAnswer(Outcome.Complete actual, Outcome.Complete expected) {
    assertThat(actual.metrics()).isEqualTo(expected.metrics());
    assertThat(actual.entities()).isEqualTo(expected.entities());
    assertThat(actual.digest()).isEqualTo(expected.digest());
    assertThat(actual.traffic().local() + actual.traffic().remote())
        .isEqualTo(expected.traffic().local() + expected.traffic().remote());
  }

  /** The LP that calls a model. Real models cannot know; tests look at the thread. */
  public static int currentLp() {
    return Integer.parseInt(Thread.currentThread().getName().substring("lp-".length()));
  }

  @Override
  public void started(long step) {
    startedFrom = step;
  }

  @Override
  public void stepped(StepReport report) {
    reports.add(report);
    onStep.accept(report);
  }

  @Override
  public Optional<Snapshot.Request> snapshotWanted(long step) {
    return snapshotRequest.filter(request -> step % snapshotSteps == 0);
  }

  @Override
  public void snapshot(Snapshot snapshot) {
    snapshots.add(snapshot);
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }
}
