package io.maha.operator.lifecycle;

import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One PEU of the current attempt, as its pod shows it and as it describes itself.
 *
 * @param pod null if there is none
 * @param report its answer over gRPC or its termination message, or null if there is neither
 */
public record PeuView(int index, @Nullable PodView pod, @Nullable PeuStatus report) {

  boolean reports(Phase phase) {
    return report != null && report.getPhase() == phase;
  }

  Optional<Failure> failure() {
    return report != null && report.hasFailure()
        ? Optional.of(report.getFailure())
        : Optional.empty();
  }

  /** Whether Kubernetes believes that it runs, although it does not answer. */
  boolean isSilent() {
    return report == null && pod != null && pod.isRunning();
  }

  /** What Kubernetes says has happened to the pod, if that ends the attempt. */
  Optional<String> podLoss() {
    return pod == null ? Optional.of("the pod of PEU " + index + " was deleted") : pod.loss();
  }
}
