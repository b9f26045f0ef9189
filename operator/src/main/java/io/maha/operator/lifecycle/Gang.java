package io.maha.operator.lifecycle;

import io.maha.control.PeuEnding;
import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import io.maha.control.v1.Result;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** All PEUs of the current attempt, in order. It is empty while the attempt waits. */
public record Gang(List<PeuView> peus) {
  private static final int MAX_SILENT_NODES = 8;

  /** What PEU 0 says, which covers the whole run. */
  Optional<PeuStatus> report() {
    return peus.stream().findFirst().map(PeuView::report);
  }

  /** The run's result, once it is complete. */
  public Optional<Result> result() {
    return report().filter(report -> report.getPhase() == Phase.COMPLETE).map(PeuStatus::getResult);
  }

  boolean reports(Phase phase) {
    return !peus.isEmpty() && peus.get(0).reports(phase);
  }

  int running() {
    return (int) peus.stream().filter(peu -> peu.pod() != null && peu.pod().isRunning()).count();
  }

  boolean allHavePods() {
    return peus.stream().allMatch(peu -> peu.pod() != null);
  }

  boolean allAnswer() {
    return peus.stream().allMatch(peu -> peu.report() != null);
  }

  /** A failure that another attempt would meet again. */
  Optional<Cause> fatalFailure() {
    return failures()
        .filter(failure -> !PeuEnding.isRetryable(failure))
        .findFirst()
        .map(failure -> new Cause(reason(failure), failure.getMessage()))
        .or(() -> pods(peus.stream()).flatMap(pod -> pod.copyFailure().stream()).findFirst());
  }

  private static String reason(Failure failure) {
    return switch (failure.getKind()) {
      case INVALID -> Cause.INVALID_SPEC;
      case CHECKPOINT_REFUSED -> "CheckpointRefused";
      case OUT_OF_MEMORY -> "OutOfMemory";
      default -> "ModelFailed";
    };
  }

  /**
   * Why the attempt cannot go on, with the first cause before its consequences.
   *
   * @param allCreated whether a missing pod has been lost
   */
  Optional<String> loss(boolean allCreated) {
    return peus.stream()
        .filter(peu -> allCreated || peu.pod() != null)
        .flatMap(peu -> peu.podLoss().stream())
        .findFirst()
        .or(
            () ->
                failures()
                    .min(
                        Comparator.comparing(
                            failure -> failure.getKind() == Failure.Kind.PEER_LOST))
                    .map(Failure::getMessage))
        .or(
            () ->
                peus.stream()
                    .filter(peu -> peu.reports(Phase.STOPPED))
                    .findFirst()
                    .map(peu -> "a PEU was told to terminate"));
  }

  /** Whether PEU 0, which commits checkpoints, may yet commit one. */
  boolean mayStillSave(Instant now) {
    PeuView first = peus.get(0);
    PodView pod = first.pod();
    return first.reports(Phase.RUNNING)
        || (pod != null
            && first.isSilent()
            && !pod.isAbandoned(now)
            && failures().findAny().isEmpty());
  }

  Optional<Cause> obstacle() {
    return pods(peus.stream()).flatMap(pod -> pod.obstacle().stream()).findFirst();
  }

  /** Names a pod that has not come up. */
  String straggler() {
    return pods(peus.stream().filter(peu -> peu.report() == null))
        .min(Comparator.comparing(PodView::isRunning))
        .map(
            pod -> "waiting for pod " + pod.name() + (pod.isRunning() ? " to answer" : " to start"))
        .orElse("the PEUs are connecting");
  }

  /** The nodes of pods that their peers have given up on, for no reason that Kubernetes knows. */
  List<String> silentNodes() {
    if (failures().noneMatch(failure -> failure.getKind() == Failure.Kind.PEER_LOST)) {
      return List.of();
    }
    return pods(peus.stream().filter(peu -> peu.isSilent() && peu.podLoss().isEmpty()))
        .map(PodView::node)
        .filter(Objects::nonNull)
        .distinct()
        .limit(MAX_SILENT_NODES)
        .toList();
  }

  private Stream<Failure> failures() {
    return peus.stream().flatMap(peu -> peu.failure().stream());
  }

  private static Stream<PodView> pods(Stream<PeuView> peus) {
    return peus.flatMap(peu -> Stream.ofNullable(peu.pod()));
  }
}
