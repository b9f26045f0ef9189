package io.maha.runtime.engine;

import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.transport.MeshSettings;
import org.jspecify.annotations.Nullable;

/** One PEU's part in one attempt at a run. */
public final class Engine {
  public Engine(
      RunPlan plan,
      MeshSettings mesh,
      LoadMap loads,
      @Nullable CheckpointSettings checkpoints,
      RunListener listener) {}

  /**
   * Joins the other PEUs and runs to the end. Threads, sockets and shared memory are released
   * however it ends.
   *
   * @throws RunFailure with the first cause, which is passed on to the PEUs that can be reached
   */
  public Outcome run() {
    throw new RunFailure(RunFailure.Kind.INTERNAL, "the engine has not landed yet");
  }

  /**
   * Makes all PEUs save a checkpoint, if they have a store, and stop within two steps. Before the
   * PEUs have joined, this one stops at once, with nothing saved. Any thread may call it.
   */
  public void requestStop() {}

  /** Fails the run from any thread. */
  public void abort(RunFailure failure) {}
}
