package io.maha.cli.check;

import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Snapshot;
import io.maha.runtime.StepReport;
import io.maha.runtime.engine.Engine;
import io.maha.runtime.load.InMemoryLoadMap;
import io.maha.runtime.peu.Peu;
import io.maha.runtime.transport.MeshSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A run in this process that makes each step only when it is asked for. */
final class Trial implements RunListener, AutoCloseable {
  private static final Duration NEVER = Duration.ofDays(1);
  private static final long POLL_MILLIS = 20;

  /** The entities at the end of a step, and the metrics of that step. */
  record Step(Snapshot snapshot, Map<String, Number> metrics) {}

  private final BlockingQueue<Step> steps = new ArrayBlockingQueue<>(1);
  private final Semaphore turns = new Semaphore(0);
  private final Engine engine;
  private final Thread thread = new Thread(this::run, "trial");
  private Snapshot latest = new Snapshot(0, List.of());
  private volatile boolean closed;
  private volatile boolean ended;
  private volatile @Nullable RunFailure failure;

  Trial(RunPlan plan) {
    Path logs = Path.of(System.getProperty("java.io.tmpdir"), "maha-check-" + UUID.randomUUID());
    MeshSettings mesh =
        new MeshSettings(0, 0, 1, List.of(), logs, 0, NEVER, NEVER, LayoutCheck.LAYOUTS.size());
    engine = new Engine(plan, mesh, new InMemoryLoadMap(plan.lps()), null, this);
    thread.setDaemon(true);
    thread.start();
  }

  /** Throws the run's {@link RunFailure} if it has no further step for that reason. */
  Step next() throws InterruptedException {
    turns.release();
    while (true) {
      RunFailure failed = failure;
      boolean over = ended;
      Step step = steps.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      if (step != null) {
        return step;
      }
      if (failed != null) {
        throw failed;
      }
      if (over) {
        // No event was left, so nothing changes any more.
        return new Step(latest, Map.of());
      }
    }
  }

  @Override
  public Optional<Snapshot.Request> snapshotWanted(long step) {
    return Optional.of(new Snapshot.Request(1, true));
  }

  @Override
  public void snapshot(Snapshot snapshot) {
    latest = snapshot;
    if (snapshot.step() == 0) {
      handOver(new Step(snapshot, Map.of()));
    }
  }

  @Override
  public void stepped(StepReport report) {
    handOver(new Step(latest, report.metrics()));
  }

  @Override
  public void close() {
    closed = true;
    engine.abort(new RunFailure(RunFailure.Kind.INTERNAL, "the check is over"));
    turns.release();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void handOver(Step step) {
    if (!closed) {
      steps.add(step);
      awaitTurn();
    }
  }

  private void awaitTurn() {
    try {
      turns.acquire();
    } catch (InterruptedException e) {
      throw Peu.asFailure(e);
    }
  }

  private void run() {
    try {
      awaitTurn();
      if (!closed) {
        engine.run();
      }
      ended = true;
    } catch (RuntimeException | Error e) {
      failure = Peu.asFailure(e);
    }
  }
}
