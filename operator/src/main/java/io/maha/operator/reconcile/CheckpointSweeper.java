package io.maha.operator.reconcile;

import io.fabric8.kubernetes.client.KubernetesClient;
import io.maha.control.CheckpointServer;
import io.maha.control.StoreLocation;
import io.maha.operator.model.Installation;
import io.maha.operator.model.Keyring;
import io.maha.spec.SimulationRun;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Keeps the chart's checkpoint server from filling up. */
public final class CheckpointSweeper {
  private static final Logger LOG = Logger.getLogger(CheckpointSweeper.class);

  private final KubernetesClient client;
  private final Installation installation;
  private final Keyring keys;

  public CheckpointSweeper(KubernetesClient client, Installation installation, Keyring keys) {
    this.client = client;
    this.installation = installation;
    this.keys = keys;
  }

  /**
   * Deletes the checkpoints of runs that have ended or are gone. A finalizer could do it sooner,
   * but would hold up a namespace's deletion whenever the operator or the server is away.
   */
  public void sweep() {
    Installation.Store store = installation.store();
    if (store == null) {
      return;
    }
    try {
      // In this order, a run that starts in between cannot lose its first checkpoint.
      Set<String> unwanted =
          new HashSet<>(CheckpointServer.listRuns(store.endpoint(), keys.storeSecret()).keySet());
      if (unwanted.isEmpty()) {
        return;
      }
      runs()
          .filter(run -> run.getStatus() == null || !run.getStatus().has("completionTime"))
          .forEach(run -> unwanted.remove(run.getMetadata().getUid()));
      for (String uid : unwanted) {
        CheckpointServer.deleteRun(
            new StoreLocation.Server(store.endpoint(), uid), keys.storeSecret());
        LOG.infof("Deleted the checkpoints of run %s", uid);
      }
    } catch (IOException | RuntimeException e) {
      LOG.warnf("Old checkpoints stay until the next sweep: %s", e.getMessage());
    }
  }

  private Stream<SimulationRun> runs() {
    var all = client.resources(SimulationRun.class);
    return installation.watchNamespaces().isEmpty()
        ? all.inAnyNamespace().list().getItems().stream()
        : installation.watchNamespaces().stream()
            .flatMap(namespace -> all.inNamespace(namespace).list().getItems().stream());
  }
}
