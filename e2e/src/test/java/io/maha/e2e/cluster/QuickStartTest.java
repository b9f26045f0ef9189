package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The README's commands. */
class QuickStartTest {
  private static final String EXAMPLE = "examples/manet-cluster.yaml";

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void theExampleGivesTheLaptopsAnswerAndLeavesNothingBehind() {
    lab.kubectl("apply", "-f", EXAMPLE);
    lab.kubectl("wait", "--for=condition=Complete", "--timeout=10m", "simulationrun/manet");

    Run run = new Run(lab, "manet");
    JsonNode status = run.status();
    assertThat(status.path("digest").asText())
        .isEqualTo(Spec.digestOf(Command.ROOT.resolve(EXAMPLE)));
    assertThat(status.path("restarts").asInt()).isZero();
    assertThat(status.at("/summary/entities").asInt()).isEqualTo(10_000);
    assertThat(run.result().path("digest")).isEqualTo(status.path("digest"));
    assertThat(Set.copyOf(run.nodes())).hasSize(Math.min(2, Cluster.workers().size()));
    assertThat(lab.kubectl("get", "simrun"))
        .containsPattern(
            "NAME +PHASE +PROGRESS +PEUS +LCR +MIGRATIONS +AGE\n"
                + "manet +Complete +100% +2 +0\\.\\d+ +\\d+ ");
    assertThat(run.events())
        .extracting(event -> event.substring(0, event.indexOf(':')))
        .contains("Starting", "Completed");
    assertThat(run.pods())
        .flatExtracting(pod -> pod.getSpec().getVolumes())
        .as("no service account token")
        .allMatch(volume -> volume.getProjected() == null);
    Cluster.await("the pods end, and keep their logs")
        .until(
            () -> run.pods().stream().map(pod -> pod.getStatus().getPhase()).toList(),
            List.of("Succeeded", "Succeeded")::equals);

    String[] children = {
      "get",
      "pods,services,configmaps,secrets,networkpolicies",
      "--selector=sim.maha.io/run=manet",
      "--output=name"
    };
    assertThat(lab.kubectl(children).lines()).hasSize(7);
    lab.kubectl("delete", "-f", EXAMPLE);
    Cluster.await("all is removed").until(() -> lab.kubectl(children).isEmpty());
  }
}
