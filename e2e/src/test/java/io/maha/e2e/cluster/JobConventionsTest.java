package io.maha.e2e.cluster;

import static io.maha.e2e.cluster.Cluster.CLIENT;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JobConventionsTest {
  private static final String NOWHERE = "pod: {nodeSelector: {maha-e2e: no-such-node}}";

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void aRunEndsAtItsDeadlineAndIsDeletedAfterItsTimeToLive() {
    Run run = lab.start("late", Spec.ENDLESS.with("activeDeadlineSeconds: 10"));
    run.awaitReason("Failed", "DeadlineExceeded");
    Cluster.await("the pod ends")
        .until(
            () ->
                run.pods().stream()
                    .allMatch(
                        pod -> Set.of("Succeeded", "Failed").contains(pod.getStatus().getPhase())));
    run.patch("ttlSecondsAfterFinished: 3600");
    Cluster.await("the edit is seen")
        .until(() -> run.status().path("observedGeneration").asInt() == 2);
    run.patch("ttlSecondsAfterFinished: 1");
    Cluster.await("the run is deleted").until(() -> run.resource() == null);
  }

  @Test
  void aRunFailsWhenItHasUsedUpItsRestarts() {
    Run run = lab.start("fragile", Spec.SHORT.with("backoffLimit: 1, " + NOWHERE));
    for (int attempt = 1; attempt <= 2; attempt++) {
      int number = attempt;
      run.await(
          "its pod is there",
          status ->
              status.at("/attempt/number").asInt() == number
                  && status.at("/attempt/stage").asText().equals("Starting"));
      CLIENT.resource(run.pods().get(0)).delete();
    }
    assertThat(run.awaitReason("Failed", "BackoffLimitExceeded")).contains("deleted");
    assertThat(run.status().path("restarts").asInt()).isEqualTo(1);
  }

  @Test
  void aGangThatCannotBeScheduledWholeGivesUpItsPods() {
    Run run =
        lab.start(
            "gang",
            Spec.SHORT.with(
                "peus: 2, startupDeadlineSeconds: 15, peuGroups: [{count: 1, " + NOWHERE + "}]"));
    assertThat(run.awaitReason("Failed", "StartupDeadlineExceeded"))
        .contains("-1-0", "node affinity/selector");
    Cluster.await("no pod waits or runs")
        .until(
            () ->
                run.pods().stream()
                    .allMatch(
                        pod -> Set.of("Succeeded", "Failed").contains(pod.getStatus().getPhase())));
  }

  @Test
  void anImageThatCannotBePulledIsShownAndGivenUp() {
    // The image is the installation's, so the test swaps it while no scheduler takes the pod.
    Run run = lab.start("unpulled", Spec.SHORT.with("pod: {schedulerName: the-test}"));
    run.await(
        "its pod is there", status -> status.at("/attempt/stage").asText().equals("Starting"));
    String pod = run.pods().get(0).getMetadata().getName();
    lab.kubectl("set", "image", "pod/" + pod, "peu=NO-SUCH-IMAGE");
    String node = Cluster.workers().get(0).getMetadata().getName();
    lab.attempt(
            "apiVersion: v1\nkind: Binding\nmetadata: {name: %s}\ntarget: {kind: Node, name: %s}"
                .formatted(pod, node),
            "create",
            "--filename=-")
        .succeeded();

    assertThat(run.awaitReason("Running", "ImagePullFailed")).contains("NO-SUCH-IMAGE");
    run.patch("startupDeadlineSeconds: 1");
    assertThat(run.awaitReason("Failed", "StartupDeadlineExceeded")).contains("NO-SUCH-IMAGE");
  }

  @Test
  void aQuotaIsShownWithoutRewritingTheStatusAndTheRunGoesOnWhenItIsRaised() {
    // The other limits are exactly what one run needs.
    lab.kubectl("create", "quota", "small", "--hard=pods=0,secrets=1,services=1,configmaps=2");
    lab.kubectl("wait", "--for=jsonpath={.status.used.pods}=0", "quota/small");
    Run run = lab.start("queued", Spec.SHORT);
    assertThat(run.awaitReason("Running", "QuotaExceeded")).contains("small", "pods");
    String version = run.resource().getMetadata().getResourceVersion();
    Cluster.await("two retries write nothing")
        .during(Duration.ofSeconds(12))
        .atMost(Duration.ofSeconds(30))
        .until(() -> run.resource().getMetadata().getResourceVersion(), version::equals);

    lab.kubectl("patch", "quota", "small", "--patch", "{\"spec\": {\"hard\": {\"pods\": \"1\"}}}");
    assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(Spec.SHORT.localDigest());
    assertThat(run.status().path("lastWarning").asText())
        .contains("only the summary", "configmaps");
  }

  @Test
  void nothingIsCreatedForARunThatIsBeingDeleted() {
    Run run = lab.start("leaving", Spec.SHORT.with(NOWHERE));
    run.awaitReason("Running", "Unschedulable");
    lab.kubectl(
        "patch",
        "simulationrun/leaving",
        "--type=merge",
        "--patch",
        "{\"metadata\": {\"finalizers\": [\"example.com/hold\"]}}");
    try {
      lab.kubectl("delete", "simulationrun/leaving", "--cascade=foreground", "--wait=false");
      Cluster.await("no pod comes back")
          .during(Duration.ofSeconds(8))
          .until(() -> run.pods().isEmpty());
      assertThat(run.status().at("/attempt/number").asInt()).isEqualTo(1);
    } finally {
      lab.kubectl(
          "patch",
          "simulationrun/leaving",
          "--type=merge",
          "--patch",
          "{\"metadata\": {\"finalizers\": null}}");
    }
  }

  @Test
  void aNamespaceCanBeDeletedUnderARunAndItsCheckpointsGoToo() {
    Run run = lab.start("doomed", Spec.ENDLESS.with("checkpoint: {everySeconds: 1}"));
    run.await("it has saved", status -> status.has("checkpointStep"));
    String uid = run.resource().getMetadata().getUid();
    Supplier<String> stored =
        () ->
            Cluster.kubectl(
                "exec",
                "deployment/" + Cluster.RELEASE + "-checkpoints",
                "--",
                "ls",
                "/var/lib/maha/runs");
    assertThat(stored.get()).contains(uid);

    lab.kubectl("delete", "namespace", lab.namespace(), "--timeout=3m");
    Cluster.await("the checkpoints are swept")
        .pollInterval(Duration.ofSeconds(5))
        .until(() -> !stored.get().contains(uid));
  }

  @Test
  void theStatusStaysSmallAtTheLargestLayout() {
    lab.kubectl("create", "quota", "few", "--hard=pods=0");
    lab.kubectl("wait", "--for=jsonpath={.status.used.pods}=0", "quota/few");
    Run run = lab.start("wide", Spec.SHORT.with("peus: 1024, " + NOWHERE));
    run.awaitReason("Running", "QuotaExceeded");
    assertThat(run.status().toString()).hasSizeLessThan(2000);
  }
}
