package io.maha.runtime.peu;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.runtime.RunPlan;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.load.HazelcastLoadMap;
import io.maha.runtime.load.HazelcastSettings;
import io.maha.runtime.load.InMemoryLoadMap;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.load.SharedMap;
import io.maha.runtime.store.BlobStore;
import io.maha.runtime.store.BlobStores;
import io.maha.runtime.transport.MeshSettings;
import io.maha.spec.validation.ValidRun;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a launch gives the engines of a PEU: ports, shared memory, the store and the shared map. */
final class Facilities {
  final PeuLaunch launch;
  final @Nullable BlobStore store;

  private final Map<String, String> environment;
  private @Nullable SharedMap shared;

  /** Throws an {@link IllegalArgumentException} if a secret is missing. */
  Facilities(PeuLaunch launch, Map<String, String> environment) {
    this.launch = launch;
    this.environment = environment;
    PeuLaunch.Checkpoints checkpoints = launch.checkpoints();
    store = checkpoints == null ? null : BlobStores.open(checkpoints.store(), environment);
  }

  boolean leads() {
    return launch.index() == 0;
  }

  @Nullable Path stepsCsv() {
    return leads() ? launch.stepsCsv() : null;
  }

  @Nullable CheckpointSettings checkpoints(ValidRun run, @Nullable BlobStore where) {
    PeuLaunch.Checkpoints wanted = launch.checkpoints();
    return wanted == null || where == null
        ? null
        : RunPlans.checkpoints(run, where, wanted.defaultInterval());
  }

  /**
   * Never closed: other PEUs may read the map until they have ended, and this process ends then.
   */
  synchronized SharedMap sharedMap() {
    if (shared == null) {
      PeuLaunch.Peer host = launch.peers().get(0);
      shared =
          SharedMap.start(
              new HazelcastSettings(
                  launch.index(),
                  Secret.RUN.read(environment) + "-" + launch.attempt().number(),
                  host.host(),
                  host.loadMapPort(),
                  launch.bindAddress(),
                  launch.timeouts().connect()));
    }
    return shared;
  }

  /** The load map of the run with this number in its study, or with 0 if it is alone. */
  LoadMap loadMap(ValidRun run, int number) {
    RunPlan plan = RunPlans.of(run);
    return plan.peus() == 1 || !plan.balances()
        ? new InMemoryLoadMap(plan.lps())
        : HazelcastLoadMap.start(sharedMap(), number, plan.peus(), plan.lpsPerPeu());
  }

  MeshSettings mesh() {
    return mesh(launch.attempt().runId(), launch.sharedMemory().directory(), launch.peers(), 0, 1);
  }

  /** For a run of a study, on the first so many PEUs. Each slot has its own port and directory. */
  MeshSettings mesh(int run, int peus, int slot, int slots) {
    Path directory = Path.of(launch.sharedMemory().directory() + "-" + slot);
    return mesh(
        launch.attempt().runId() + "/" + run,
        directory,
        launch.peers().subList(0, peus),
        slot,
        slots);
  }

  private MeshSettings mesh(
      String runId, Path directory, List<PeuLaunch.Peer> peers, int slot, int slots) {
    List<InetSocketAddress> endpoints = new ArrayList<>();
    if (peers.size() > 1) {
      for (PeuLaunch.Peer peer : peers) {
        endpoints.add(InetSocketAddress.createUnresolved(peer.host(), peer.aeronPort() + slot));
      }
      endpoints.set(
          launch.index(),
          new InetSocketAddress(launch.bindAddress(), launch.self().aeronPort() + slot));
    }
    return new MeshSettings(
        launch.index(),
        mark(runId),
        launch.attempt().number(),
        endpoints,
        directory,
        launch.sharedMemory().bytes() / slots,
        launch.timeouts().connect(),
        launch.timeouts().peer(),
        slots);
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
