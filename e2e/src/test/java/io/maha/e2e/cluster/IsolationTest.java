package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolationTest {
  @RegisterExtension final Lab lab = new Lab();

  @Test
  void twoRunsAtOnceEachGiveTheirOwnAnswer() {
    Spec first = Spec.SHORT.with("peus: 2, steps: 1000, migration: {heuristic: maha}");
    Spec second = first.with("seed: 2");
    // They are as long as a name can be, and differ only in the last character.
    String stem = "1." + "a".repeat(250);
    Run one = lab.start(stem + "1", first);
    Run two = lab.start(stem + "2", second);

    assertThat(one.awaitComplete().path("digest").asText()).isEqualTo(first.localDigest());
    assertThat(two.awaitComplete().path("digest").asText())
        .isEqualTo(second.localDigest())
        .isNotEqualTo(first.localDigest());
    assertThat(List.of(one, two)).allMatch(run -> run.status().path("restarts").asInt() == 0);
  }

  @Test
  void onlyTheRunsOwnPodsReachItsPorts() throws IOException {
    lab.kubectl(
        "create", "configmap", "probe", "--from-file=probe.jar=" + Jars.of(PortProbe.class));
    lab.idlePod(
        "visitor",
        "sim.maha.io/run-uid: another-run, sim.maha.io/control-plane: 'true'",
        "configMap: {name: probe}");
    Run run = lab.start("guarded", Spec.ENDLESS.with("peus: 2, migration: {heuristic: maha}"));
    run.awaitProgress(1, 0);
    String address = run.pods().get(0).getStatus().getPodIP();
    Callable<List<String>> open =
        () ->
            lab.kubectl(
                    "exec",
                    "visitor",
                    "--",
                    "java",
                    "-cp",
                    "/data/probe.jar",
                    PortProbe.class.getName(),
                    address,
                    "7400",
                    "7402")
                .lines()
                .toList();

    // First as a member, to show that the ports are open and that the probe can tell.
    lab.kubectl("label", "--overwrite", "pod/visitor", run.status().path("selector").asText());
    Cluster.await("a member gets in").until(open, List.of("7400", "7402")::equals);
    lab.kubectl("label", "--overwrite", "pod/visitor", "sim.maha.io/run-uid=another-run");
    Cluster.await("a stranger is kept out")
        .atMost(Duration.ofMinutes(1))
        .until(open, List::isEmpty);
    assertThat(run.status().path("phase").asText()).isEqualTo("Running");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get secrets",
        "list secrets",
        "patch simulationruns",
        "create pods --subresource=exec",
        "create rolebindings"
      })
  void theOperatorMayNot(String action) {
    String account = "--as=system:serviceaccount:%1$s:%1$s-operator".formatted(Cluster.RELEASE);
    assertThat(lab.attempt("", ("auth can-i " + account + " " + action).split(" ")).output())
        .startsWith("no");
  }
}
