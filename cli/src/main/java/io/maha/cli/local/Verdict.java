package io.maha.cli.local;

import io.maha.control.PeuEnding;
import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How an attempt has ended, judged from what its PEUs have said and which of them are dead.
 *
 * @param certain false if it may be a consequence, whose cause another PEU has yet to report
 */
record Verdict(Ending ending, boolean certain) {
  /**
   * What is known of one PEU.
   *
   * @param status the latest, or the default if there is none
   * @param death names the PEU and how its process ended, if it has
   */
  record Evidence(PeuStatus status, Optional<String> death) {}

  /**
   * Empty while the attempt goes on.
   *
   * @param peus in order of their index
   * @param stopping whether the launcher has asked them to stop
   */
  static Optional<Verdict> of(List<Evidence> peus, boolean stopping) {
    PeuStatus leader = peus.get(0).status();
    if (!leader.getResult().getJson().isEmpty()) {
      return verdict(new Ending.Complete(leader.getResult().getJson()), true);
    }
    List<PeuStatus> statuses = peus.stream().map(Evidence::status).toList();
    List<Failure> failures =
        statuses.stream().filter(PeuStatus::hasFailure).map(PeuStatus::getFailure).toList();
    Optional<Failure> failure = failures.stream().min(Comparator.comparing(Verdict::isPeerLost));
    Optional<Failure> permanent =
        failures.stream().filter(other -> !PeuEnding.isRetryable(other)).findFirst();
    if (permanent.isPresent()) {
      return verdict(Ending.Failed.of(permanent.get()), true);
    }

    Optional<PeuStatus> terminated = statuses.stream().filter(PeuStatus::getTerminated).findFirst();
    Ending stopped =
        new Ending.Stopped(
            terminated.map(status -> "PEU " + status.getPeu()).orElse("a PEU") + " was terminated");
    if (leader.getPhase() == Phase.STOPPED && leader.hasProgress()) {
      return verdict(stopped, stopping || terminated.isPresent());
    }
    Optional<String> killed =
        peus.stream().filter(Verdict::isMissed).flatMap(peu -> peu.death().stream()).findFirst();
    // A PEU that gets a signal while it starts dies of it or stops alone, and the others miss it.
    boolean stoppedAlone =
        statuses.stream()
            .anyMatch(status -> status.getPhase() == Phase.STOPPED && !status.hasProgress());
    if (stoppedAlone
        || (stopping && (killed.isPresent() || failure.filter(Verdict::isPeerLost).isPresent()))) {
      return verdict(stopped, false);
    }
    if (killed.isPresent()) {
      return verdict(new Ending.Failed(Ending.Kind.TRANSIENT, killed.get()), true);
    }
    return failure.flatMap(cause -> verdict(Ending.Failed.of(cause), false));
  }

  /** Whether the PEU's death would take something with it: work, or the result. */
  private static boolean isMissed(Evidence peu) {
    return !PeuEnding.hasEnded(peu.status()) || peu.status().hasResult();
  }

  private static boolean isPeerLost(Failure failure) {
    return failure.getKind() == Failure.Kind.PEER_LOST;
  }

  private static Optional<Verdict> verdict(Ending ending, boolean certain) {
    return Optional.of(new Verdict(ending, certain));
  }
}
