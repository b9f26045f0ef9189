package io.maha.operator.lifecycle;

import io.fabric8.kubernetes.api.model.ContainerStateTerminated;
import io.fabric8.kubernetes.api.model.ContainerStateWaiting;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodCondition;
import io.fabric8.kubernetes.api.model.PodStatus;
import io.maha.control.TerminationMessage;
import io.maha.control.v1.PeuStatus;
import io.maha.operator.model.PeuPod;
import io.maha.operator.model.UserFiles;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a PEU's state from its pod. It looks at the PEU's container, and never at a sidecar. */
public record PodView(Pod pod) {
  private static final Set<String> PULL_FAILURES =
      Set.of(
          "ErrImagePull",
          "ImagePullBackOff",
          "ErrImageNeverPull",
          "InvalidImageName",
          "ImageInspectError");
  private static final Set<String> ORDINARY_WAITS = Set.of("ContainerCreating", "PodInitializing");

  public String name() {
    return pod.getMetadata().getName();
  }

  @Nullable String node() {
    return pod.getSpec().getNodeName();
  }

  /** Where the PEU listens, while its container runs. */
  public Optional<String> address() {
    return isRunning() ? Optional.ofNullable(status().getPodIP()) : Optional.empty();
  }

  public boolean isRunning() {
    return container().map(status -> status.getState().getRunning()).isPresent();
  }

  /** Whether all its containers have ended, so that it holds nothing but its logs. */
  public boolean isOver() {
    String phase = status().getPhase();
    return "Succeeded".equals(phase) || "Failed".equals(phase);
  }

  public boolean hasExited() {
    return exit().isPresent();
  }

  /** Whether its node has stopped vouching for it, or has let its grace period pass. */
  boolean isAbandoned(Instant now) {
    String deadline = pod.getMetadata().getDeletionTimestamp();
    return (deadline != null && now.isAfter(Instant.parse(deadline)))
        || condition("DisruptionTarget", "True")
            .filter(disruption -> "DeletionByTaintManager".equals(disruption.getReason()))
            .isPresent();
  }

  public Optional<PeuStatus> lastWords() {
    return exit().map(ContainerStateTerminated::getMessage).flatMap(TerminationMessage::parse);
  }

  Optional<String> loss() {
    Optional<String> disruption = condition("DisruptionTarget", "True").map(PodView::messageOf);
    if (pod.isMarkedForDeletion()) {
      return Optional.of(
          "pod " + name() + disruption.map(why -> " was evicted: " + why).orElse(" was deleted"));
    }
    if (isOver() && status().getReason() != null) {
      return Optional.of(
          "pod %s ended (%s): %s".formatted(name(), status().getReason(), status().getMessage()));
    }
    return exit()
        .map(
            exit ->
                "pod %s exited with code %d (%s)%s"
                    .formatted(name(), exit.getExitCode(), exit.getReason(), explanation(exit)));
  }

  /** A JVM that could not start leaves the end of its log in place of a termination message. */
  private String explanation(ContainerStateTerminated exit) {
    if ("OOMKilled".equals(exit.getReason())) {
      return "; raise spec.pod.resources.limits.memory";
    }
    return lastWords()
        .map(words -> words.hasFailure() ? ": " + words.getFailure().getMessage() : "")
        .orElse(
            exit.getExitCode() == 1 && exit.getMessage() != null
                ? ": " + exit.getMessage().strip()
                : "");
  }

  /** Why the user's files could not be copied out of their image, unless the pod was disturbed. */
  Optional<Cause> copyFailure() {
    return copier()
        .filter(unused -> !pod.isMarkedForDeletion() && status().getReason() == null)
        .map(status -> status.getState().getTerminated())
        .filter(exit -> exit.getExitCode() != 0)
        .map(
            exit ->
                new Cause(
                    Cause.INVALID_SPEC,
                    "spec.files.image: cannot copy the files: "
                        + Objects.requireNonNullElse(
                                exit.getMessage(), "exit code " + exit.getExitCode())
                            .strip()));
  }

  /** What keeps the container from starting, if it is more than the usual wait. */
  Optional<Cause> obstacle() {
    return condition("PodScheduled", "False")
        .map(
            unscheduled ->
                new Cause("Unschedulable", "pod " + name() + ": " + messageOf(unscheduled)))
        .or(() -> copier().flatMap(this::obstacle))
        .or(() -> container().flatMap(this::obstacle));
  }

  private Optional<Cause> obstacle(ContainerStatus container) {
    ContainerStateWaiting waiting = container.getState().getWaiting();
    if (waiting == null
        || waiting.getReason() == null
        || ORDINARY_WAITS.contains(waiting.getReason())) {
      return Optional.empty();
    }
    if (PULL_FAILURES.contains(waiting.getReason())) {
      // The kubelet alternates between two texts, so quoting it would keep rewriting the status.
      String image = container.getImage();
      return Optional.of(
          new Cause("ImagePullFailed", "pod " + name() + " cannot get the image " + image));
    }
    return Optional.of(
        new Cause(
            "ContainerNotStarted",
            "pod "
                + name()
                + ": "
                + Objects.requireNonNullElse(waiting.getMessage(), waiting.getReason())));
  }

  private PodStatus status() {
    return Objects.requireNonNullElseGet(pod.getStatus(), PodStatus::new);
  }

  private Optional<ContainerStateTerminated> exit() {
    return container().map(status -> status.getState().getTerminated());
  }

  private Optional<ContainerStatus> container() {
    return named(PeuPod.CONTAINER, status().getContainerStatuses());
  }

  private Optional<ContainerStatus> copier() {
    return named(UserFiles.COPIER, status().getInitContainerStatuses());
  }

  private static Optional<ContainerStatus> named(String name, List<ContainerStatus> containers) {
    return containers.stream().filter(status -> status.getName().equals(name)).findFirst();
  }

  private Optional<PodCondition> condition(String type, String status) {
    return status().getConditions().stream()
        .filter(
            condition -> type.equals(condition.getType()) && status.equals(condition.getStatus()))
        .findFirst();
  }

  private static String messageOf(PodCondition condition) {
    return Objects.requireNonNullElse(condition.getMessage(), condition.getType());
  }
}
