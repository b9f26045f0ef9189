package io.maha.runtime.peu;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunPlan;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.engine.Engine;
import io.maha.runtime.load.HazelcastLoadMap;
import io.maha.runtime.load.HazelcastSettings;
import io.maha.runtime.load.InMemoryLoadMap;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.store.BlobStores;
import io.maha.runtime.transport.MeshSettings;
import io.maha.spec.validation.ValidRun;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One PEU of one attempt: an engine with its store, load map and records. It knows nothing of gRPC
 * or of processes, so the command can run one inside its own JVM.
 */
public final class Peu {
  private final PeuLaunch launch;
  private final ValidRun run;
  private final Recorder recorder;
  private final Engine engine;

  /**
   * Prepares the PEU.
   *
   * @param environment holds the secrets
   * @param log takes a line for each event worth keeping
   * @throws IllegalArgumentException if a secret is missing
   */
  public Peu(
      PeuLaunch launch, ValidRun run, Map<String, String> environment, Consumer<String> log) {
    this.launch = launch;
    this.run = run;
    RunPlan plan = RunPlans.of(run);
    Path csv = launch.index() == 0 ? launch.stepsCsv() : null;
    CheckpointSettings checkpoints = checkpoints(launch, run, environment);
    recorder = new Recorder(csv == null ? null : new StepsCsv(csv), log);
    // Never closed: other PEUs may read the map until they have ended, and this process ends then.
    LoadMap loads = loadMap(launch, plan, environment);
    engine = new Engine(plan, mesh(launch), loads, checkpoints, recorder);
  }

  /** Runs to the end, on the calling thread. Whatever goes wrong is a {@link RunFailure}. */
  public Outcome run() {
    try (recorder) {
      return engine.run();
    } catch (RuntimeException | Error e) {
      throw asFailure(e);
    }
  }

  /** See {@link Engine#requestStop()}. */
  public void requestStop() {
    engine.requestStop();
  }

  /** Gives up at once, without a checkpoint. */
  public void abort(String reason) {
    engine.abort(new RunFailure(RunFailure.Kind.INFRASTRUCTURE, reason));
  }

  public RunProgress progress() {
    return recorder.progress();
  }

  /** The content of result.json. */
  public String result(Outcome.Complete outcome) {
    PeuLaunch.Attempt attempt = launch.attempt();
    Duration total = Duration.between(attempt.runStarted(), Instant.now());
    return ResultJson.of(outcome, run.resolved(), attempt.restarts(), total);
  }

  /** What a user is told about anything that a PEU throws. */
  public static RunFailure asFailure(Throwable thrown) {
    if (thrown instanceof RunFailure failure) {
      return failure;
    }
    return thrown instanceof OutOfMemoryError
        ? new RunFailure(
            RunFailure.Kind.OUT_OF_MEMORY, "out of memory: " + thrown.getMessage(), thrown)
        : new RunFailure(RunFailure.Kind.INTERNAL, "a fault in maha: " + thrown, thrown);
  }

  private static @Nullable CheckpointSettings checkpoints(
      PeuLaunch launch, ValidRun run, Map<String, String> environment) {
    PeuLaunch.Checkpoints wanted = launch.checkpoints();
    return wanted == null
        ? null
        : RunPlans.checkpoints(
            run, BlobStores.open(wanted.store(), environment), wanted.defaultInterval());
  }

  private static LoadMap loadMap(PeuLaunch launch, RunPlan plan, Map<String, String> environment) {
    if (plan.peus() == 1 || !plan.balances()) {
      return new InMemoryLoadMap(plan.lps());
    }
    PeuLaunch.Peer host = launch.peers().get(0);
    return HazelcastLoadMap.start(
        new HazelcastSettings(
            launch.index(),
            plan.peus(),
            plan.lpsPerPeu(),
            Secret.RUN.read(environment) + "-" + launch.attempt().number(),
            host.host(),
            host.loadMapPort(),
            launch.bindAddress(),
            launch.timeouts().connect()));
  }

  private static MeshSettings mesh(PeuLaunch launch) {
    List<InetSocketAddress> endpoints = new ArrayList<>();
    if (launch.peers().size() > 1) {
      for (PeuLaunch.Peer peer : launch.peers()) {
        endpoints.add(InetSocketAddress.createUnresolved(peer.host(), peer.aeronPort()));
      }
      endpoints.set(
          launch.index(), new InetSocketAddress(launch.bindAddress(), launch.self().aeronPort()));
    }
    return new MeshSettings(
        launch.index(),
        mark(launch.attempt().runId()),
        launch.attempt().number(),
        endpoints,
        launch.sharedMemory().directory(),
        launch.sharedMemory().bytes(),
        launch.timeouts().connect(),
        launch.timeouts().peer());
  }

  /** FNV-1a. */
  private static long mark(String runId) {
    long hash = 0xcbf29ce484222325L;
    for (byte next : runId.getBytes(UTF_8)) {
      hash = (hash ^ Byte.toUnsignedInt(next)) * 0x100000001b3L;
    }
    return hash;
  }
}
