package io.maha.e2e.cluster;

import static io.maha.e2e.cluster.Cluster.CLIENT;
import static io.maha.e2e.cluster.Cluster.RELEASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.Isolated;

/** Faults that would reach other tests' runs too. */
@Isolated
@Execution(ExecutionMode.SAME_THREAD)
class OutageTest {
  @RegisterExtension final Lab lab = new Lab();

  /** A node of the run that does not hold the checkpoints. */
  private static String expendableNode(Run run) {
    String store = Cluster.podOf("checkpoints").getSpec().getNodeName();
    return run.nodes().stream().filter(node -> !node.equals(store)).findFirst().orElseThrow();
  }

  private static void assertUndisturbed(Run run, int restarts) {
    JsonNode status = run.awaitComplete();
    assertThat(status.path("digest").asText()).isEqualTo(Spec.LONG.localDigest());
    assertThat(status.path("restarts").asInt()).isEqualTo(restarts);
  }

  @Test
  void killingTheOperatorChangesNothing() {
    Run run = lab.start("orphan", Spec.LONG);
    run.awaitProgress(1, 0);
    List<String> pods = run.pods().stream().map(pod -> pod.getMetadata().getUid()).toList();

    CLIENT.resource(Cluster.podOf("operator")).withGracePeriod(0).delete();
    assertThat(run.status().path("phase").asText()).isEqualTo("Running");

    assertUndisturbed(run, 0);
    assertThat(run.pods()).extracting(pod -> pod.getMetadata().getUid()).isEqualTo(pods);
    String operator = Cluster.podOf("operator").getMetadata().getName();
    assertThat(
            Cluster.kubectl(
                "get",
                "--raw",
                "/api/v1/namespaces/%s/pods/%s:8080/proxy/q/metrics".formatted(RELEASE, operator)))
        .contains(
            "maha_runs_finished_total{phase=\"Complete\"} 1.0", "maha_runs{phase=\"Running\"}");
  }

  @Test
  void drainingANodeMovesItsPeuAndLosesNoWork() {
    assumeTrue(Cluster.workers().size() > 1, "needs two nodes");
    Run run = lab.start("drained", Spec.LONG);
    run.awaitProgress(1, 0);
    String node = expendableNode(run);
    try {
      run.losesNoWorkTo(
          () ->
              Cluster.kubectl(
                  "drain",
                  node,
                  "--delete-emptydir-data",
                  "--pod-selector=sim.maha.io/run=drained",
                  "--timeout=3m"));
      assertThat(run.nodes()).hasSize(2).doesNotContain(node);
    } finally {
      Cluster.kubectl("uncordon", node);
    }
    assertUndisturbed(run, 1);
  }

  @Test
  void aPowerCutCostsOnlyTheStepsSinceTheLastCheckpoint() {
    String power = System.getProperty("e2e.power", "");
    assumeTrue(!power.isEmpty() && Cluster.workers().size() > 1, "needs --power and two nodes");
    Run run = lab.start("blackout", Spec.LONG.with("checkpoint: {everySteps: 200}"));
    long saved =
        run.await("it has saved", status -> status.has("checkpointStep"))
            .path("checkpointStep")
            .asLong();
    String node = expendableNode(run);

    Command.run("", List.of(power, "kill", node)).succeeded();
    try {
      JsonNode resumed = run.awaitProgress(2, 0);
      assertThat(resumed.path("step").asLong()).isGreaterThanOrEqualTo(saved);
      assertThat(resumed.path("lastWarning").asText()).isEmpty();
      assertThat(run.nodes()).hasSize(2).doesNotContain(node);
      assertUndisturbed(run, 1);
    } finally {
      Command.run("", List.of(power, "start", node)).succeeded();
      // Only a kubelet that is back can confirm that the old pod is gone.
      lab.kubectl(
          "wait", "--for=delete", "--timeout=3m", "pods", "--selector=sim.maha.io/attempt=1");
      Cluster.await("the node takes pods again")
          .until(
              () ->
                  Cluster.workers().stream()
                      .anyMatch(worker -> worker.getMetadata().getName().equals(node)));
    }
  }

  @Test
  void withoutItsCheckpointsARunWaitsAndThenStartsOver() {
    Run run = lab.start("amnesiac", Spec.LONG.with("peus: 1"));
    run.awaitProgress(1, 0);
    run.patch("suspend: true");
    run.awaitReason("Suspended", "Suspended");
    String server = "deployment/" + RELEASE + "-checkpoints";
    Cluster.kubectl("scale", server, "--replicas=0");
    try {
      Cluster.kubectl(
          "wait",
          "--for=delete",
          "--timeout=3m",
          "pods",
          "--selector=app.kubernetes.io/component=checkpoints");
      run.patch("suspend: false");
      run.awaitReason("Running", "CheckpointStoreUnavailable");
      assertThat(
              run.await("it warns", status -> status.has("lastWarning"))
                  .path("lastWarning")
                  .asText())
          .contains("step 0");
      assertUndisturbed(run, 0);
    } finally {
      Cluster.kubectl("scale", server, "--replicas=1");
      Cluster.kubectl("rollout", "status", server, "--timeout=3m");
    }
  }
}
