package io.maha.runtime.engine;

import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Signals;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.transport.Link;
import io.maha.runtime.transport.Mesh;
import io.maha.runtime.transport.MeshSettings;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One PEU's part in one attempt at a run. */
public final class Engine {
  /** How long an LP may take to notice a failure. After that it is stuck in a model or a store. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private static final long WATCH_MILLIS = 50;
  private static final RunListener DEAF = new RunListener() {};

  private final RunPlan plan;
  private final MeshSettings meshSettings;
  private final LoadMap loads;
  private final @Nullable CheckpointSettings checkpoints;
  private final RunListener listener;
  private final Signals signals = new Signals();

  public Engine(
      RunPlan plan,
      MeshSettings mesh,
      LoadMap loads,
      @Nullable CheckpointSettings checkpoints,
      RunListener listener) {
    this.plan = plan;
    this.meshSettings = mesh;
    this.loads = loads;
    this.checkpoints = checkpoints;
    this.listener = listener;
  }

  /**
   * Joins the other PEUs and runs to the end. Threads, sockets and shared memory are released
   * however it ends.
   *
   * @throws RunFailure with the first cause, which is passed on to the PEUs that can be reached
   */
  public Outcome run() {
    if (plan.lps() == 1) {
      return runLps(null);
    }
    try (Mesh mesh = new Mesh(meshSettings, plan.peus(), plan.lpsPerPeu(), signals)) {
      try {
        return mesh.connect(!plan.timeline().isEventDriven())
            ? runLps(mesh)
            : new Outcome.Stopped(0, false);
      } catch (RunFailure failure) {
        mesh.announce(failure);
        throw failure;
      }
    }
  }

  /**
   * Makes all PEUs save a checkpoint, if they have a store, and stop within two steps. Before the
   * PEUs have joined, this one stops at once, with nothing saved. Any thread may call it.
   */
  public void requestStop() {
    signals.requestStop();
  }

  /** Fails the run from any thread. */
  public void abort(RunFailure failure) {
    signals.fail(failure);
  }

  private Outcome runLps(@Nullable Mesh mesh) {
    int firstLp = meshSettings.peu() * plan.lpsPerPeu();
    CountDownLatch running = new CountDownLatch(plan.lpsPerPeu());
    AtomicReference<@Nullable Outcome> firstLpsOutcome = new AtomicReference<>();
    for (int i = 0; i < plan.lpsPerPeu(); i++) {
      int lp = firstLp + i;
      Runnable work =
          () -> {
            try {
              Outcome outcome = runLp(lp, mesh == null ? null : mesh.link(lp));
              if (lp == firstLp) {
                firstLpsOutcome.set(outcome);
              }
            } catch (Throwable thrown) {
              signals.fail(failureOf(lp, thrown));
            } finally {
              running.countDown();
            }
          };
      Thread thread = new Thread(work, "lp-" + lp);
      thread.setDaemon(true);
      thread.start();
    }
    await(running);
    Outcome outcome = firstLpsOutcome.get();
    if (outcome == null) {
      throw Objects.requireNonNull(signals.failure());
    }
    return outcome;
  }

  private Outcome runLp(int lp, @Nullable Link link) {
    return new LogicalProcess(
            plan, lp, link, loads, checkpoints, lp == 0 ? listener : DEAF, signals)
        .run();
  }

  private void await(CountDownLatch running) {
    try {
      while (!running.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        if (signals.failure() != null
            && !running.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
          signals.throwIfFailed();
        }
      }
    } catch (InterruptedException e) {
      signals.fail(new RunFailure(RunFailure.Kind.INTERNAL, "the run was interrupted", e));
      await(running);
      Thread.currentThread().interrupt();
    }
  }

  private static RunFailure failureOf(int lp, Throwable thrown) {
    if (thrown instanceof RunFailure failure) {
      return failure;
    }
    if (thrown instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return new RunFailure(
          RunFailure.Kind.OUT_OF_MEMORY,
          "LP " + lp + " ran out of memory in a heap of " + heap + " MiB: " + thrown.getMessage());
    }
    return new RunFailure(RunFailure.Kind.INTERNAL, "LP " + lp + " failed: " + thrown, thrown);
  }
}
