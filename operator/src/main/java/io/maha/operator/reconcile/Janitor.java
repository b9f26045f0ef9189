package io.maha.operator.reconcile;

import io.fabric8.kubernetes.client.KubernetesClient;
import io.maha.operator.lifecycle.PodView;
import io.maha.operator.model.RunNames;
import io.maha.spec.Attempt;
import io.maha.spec.RunSpec;
import io.maha.spec.RunStatus;
import io.maha.spec.SimulationRun;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Removes what a run no longer needs. Deleting the run itself leaves that to Kubernetes. */
public final class Janitor {
  /** The PEU has saved what it could by now, and a sidecar may ignore SIGTERM. */
  private static final long GRACE_SECONDS = 5;

  /** How long a finished run's pods get to end by themselves, which keeps their logs. */
  private static final Duration EXIT_WAIT = Duration.ofSeconds(20);

  private static final Duration RECHECK = Duration.ofSeconds(2);

  private final KubernetesClient client;
  private final Peus peus;

  public Janitor(KubernetesClient client, Peus peus) {
    this.client = client;
    this.peus = peus;
  }

  /** Nothing waits for them to go, since a pod on a dead node never does. */
  void removeEarlierAttempts(Attempt attempt, Collection<PodView> pods) {
    for (PodView pod : pods) {
      // Not "any other": an operator that has just lost its lease may hold an old status.
      if (RunNames.attemptOf(pod.name()).orElse(attempt.number()) < attempt.number()) {
        delete(pod);
      }
    }
  }

  /** Ends a finished run's pods, and deletes the run when its time is up. Says when to return. */
  Optional<Duration> tidyFinished(
      SimulationRun run, RunSpec spec, RunStatus status, Collection<PodView> pods, Instant now) {
    Duration sinceEnd =
        Duration.between(Instant.parse(Objects.requireNonNull(status.completionTime())), now);
    Optional<Duration> timeToLive =
        Optional.ofNullable(spec.ttlSecondsAfterFinished())
            .map(seconds -> Duration.ofSeconds(seconds).minus(sinceEnd));
    if (timeToLive.filter(left -> left.compareTo(Duration.ZERO) <= 0).isPresent()) {
      // The version guards a run whose TTL has just been raised, and a new run of the same name.
      client.resource(run).lockResourceVersion(run.getMetadata().getResourceVersion()).delete();
      return Optional.empty();
    }
    List<PodView> active =
        pods.stream().filter(pod -> !pod.isOver() && !pod.pod().isMarkedForDeletion()).toList();
    peus.release(RunNames.of(run), status, active);
    for (PodView pod : active) {
      boolean neverStarted = !pod.isRunning() && !pod.hasExited();
      if (neverStarted || sinceEnd.compareTo(EXIT_WAIT) > 0) {
        delete(pod);
      }
    }
    return active.isEmpty() ? timeToLive : Optional.of(RECHECK);
  }

  private void delete(PodView pod) {
    if (!pod.pod().isMarkedForDeletion()) {
      client.resource(pod.pod()).withGracePeriod(GRACE_SECONDS).delete();
    }
  }
}
