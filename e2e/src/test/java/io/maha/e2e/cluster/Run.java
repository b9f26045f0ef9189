package io.maha.e2e.cluster;

import static io.maha.e2e.cluster.Cluster.CLIENT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.fabric8.kubernetes.api.model.Pod;
import io.maha.spec.SimulationRun;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A SimulationRun on the cluster, seen as a user sees it. */
record Run(Lab lab, String name) {
  SimulationRun resource() {
    return CLIENT.resources(SimulationRun.class).inNamespace(lab.namespace()).withName(name).get();
  }

  JsonNode status() {
    return Objects.requireNonNullElse(resource().getStatus(), MissingNode.getInstance());
  }

  /** The pods that are not being deleted, by attempt and index. */
  List<Pod> pods() {
    return CLIENT
        .pods()
        .inNamespace(lab.namespace())
        .withLabel("sim.maha.io/run-uid", resource().getMetadata().getUid())
        .list()
        .getItems()
        .stream()
        .filter(
            pod -> !pod.isMarkedForDeletion() && !pod.getMetadata().getOwnerReferences().isEmpty())
        .toList();
  }

  /** By the documented command. */
  JsonNode result() {
    return Spec.parse(
        lab.kubectl(
            "get",
            "configmaps",
            "-l",
            "sim.maha.io/run=" + name,
            "-o",
            "jsonpath={range .items[*]}{.data.result\\.json}{end}"));
  }

  List<String> nodes() {
    return pods().stream().map(pod -> pod.getSpec().getNodeName()).toList();
  }

  List<String> events() {
    return CLIENT
        .v1()
        .events()
        .inNamespace(lab.namespace())
        .withField("involvedObject.name", name)
        .list()
        .getItems()
        .stream()
        .map(event -> event.getReason() + ": " + event.getMessage())
        .toList();
  }

  void patch(String fields) {
    lab.kubectl(
        "patch",
        "simulationrun",
        name,
        "--type=merge",
        "--patch",
        Spec.parse("{spec: {" + fields + "}}").toString());
  }

  /** Fails at once if the run ends some other way. */
  JsonNode await(String what, Predicate<JsonNode> wanted) {
    JsonNode status =
        Cluster.await(name + ": " + what)
            .until(this::status, seen -> wanted.test(seen) || seen.has("completionTime"));
    assertThat(wanted.test(status)).as("%s, but the run ended with %s", what, status).isTrue();
    return status;
  }

  /** Waits until this attempt has stepped beyond {@code step}, and returns the status then. */
  JsonNode awaitProgress(int attempt, long step) {
    return await(
        "attempt " + attempt + " passes step " + step,
        status ->
            status.path("phase").asText().equals("Running")
                && status.at("/attempt/number").asInt() == attempt
                && status.path("step").asLong() > step);
  }

  JsonNode awaitComplete() {
    return await(
        "Complete", status -> condition(status, "Complete").path("status").asText().equals("True"));
  }

  /** Returns the condition's message. */
  String awaitReason(String type, String reason) {
    JsonNode status =
        await(
            type + " because of " + reason,
            seen -> condition(seen, type).path("reason").asText().equals(reason));
    return condition(status, type).path("message").asText();
  }

  /**
   * Disturbs the running attempt, waits until the next makes progress, and checks that it resumed
   * from a checkpoint no older than the disturbance.
   */
  JsonNode losesNoWorkTo(Runnable disturbance) {
    JsonNode before = status();
    long step = before.path("step").asLong();
    disturbance.run();
    JsonNode after = awaitProgress(before.at("/attempt/number").asInt() + 1, 0);
    assertThat(after.path("step").asLong())
        .isGreaterThanOrEqualTo(after.path("checkpointStep").asLong());
    assertThat(after.path("checkpointStep").asLong()).isPositive().isGreaterThanOrEqualTo(step);
    assertThat(after.path("lastWarning").asText()).isEmpty();
    return after;
  }

  static JsonNode condition(JsonNode status, String type) {
    return status
        .path("conditions")
        .valueStream()
        .filter(condition -> condition.path("type").asText().equals(type))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }
}
