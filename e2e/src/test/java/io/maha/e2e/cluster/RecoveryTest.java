package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RecoveryTest {
  @RegisterExtension final Lab lab = new Lab();

  @Test
  void deletingAPodLosesNoWorkEvenIfThePodNeverGoes() {
    Run run = lab.start("deleted", Spec.LONG);
    run.awaitProgress(1, 0);
    String stuck = "pod/" + run.pods().get(0).getMetadata().getName();
    lab.kubectl(
        "patch", stuck, "--patch", "{\"metadata\": {\"finalizers\": [\"example.com/hold\"]}}");
    try {
      run.losesNoWorkTo(() -> lab.kubectl("delete", stuck, "--wait=false"));
      assertThat(run.pods())
          .extracting(pod -> pod.getMetadata().getLabels().get("sim.maha.io/attempt"))
          .containsExactly("2", "2");
      run.losesNoWorkTo(() -> Cluster.CLIENT.resource(run.pods().get(1)).delete());

      JsonNode status = run.awaitComplete();
      assertThat(status.path("digest").asText()).isEqualTo(Spec.LONG.localDigest());
      assertThat(status.path("restarts").asInt()).isEqualTo(2);
      assertThat(status.at("/summary/restarts").asInt()).isEqualTo(2);
    } finally {
      lab.kubectl("patch", stuck, "--patch", "{\"metadata\": {\"finalizers\": null}}");
    }
  }

  @Test
  void aTimeWarpRunSurvivesADeletedPod() {
    Spec phold =
        new Spec("{}")
            .with("model: {name: phold}, endTime: 10000, synchronization: optimistic, peus: 2");
    Run run = lab.start("warped", phold);
    run.awaitProgress(1, 0);

    run.losesNoWorkTo(() -> Cluster.CLIENT.resource(run.pods().get(1)).delete());

    assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(phold.localDigest());
  }

  @Test
  void suspendingAndScalingLoseNoWorkAndCostNoRestart() {
    Run run = lab.start("elastic", Spec.LONG.with("backoffLimit: 0"));
    run.awaitProgress(1, 0);
    run.losesNoWorkTo(
        () -> {
          run.patch("suspend: true");
          lab.kubectl("wait", "--for=condition=Suspended", "--timeout=3m", "simulationrun/elastic");
          assertThat(run.status().path("checkpointStep")).isEqualTo(run.status().path("step"));
          lab.kubectl(
              "wait", "--for=delete", "--timeout=3m", "pods", "--selector=sim.maha.io/run=elastic");
          run.patch("suspend: false");
        });
    for (int peus : List.of(4, 1)) {
      run.losesNoWorkTo(() -> lab.kubectl("scale", "simulationrun/elastic", "--replicas=" + peus));
      assertThat(run.pods()).hasSize(peus);
    }
    assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(Spec.LONG.localDigest());
  }
}
