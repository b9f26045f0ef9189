package io.maha.e2e.cluster;

import static io.maha.e2e.cluster.Cluster.CLIENT;
import static io.maha.e2e.cluster.Cluster.RELEASE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Pod;
import io.maha.api.contract.Contract;
import io.maha.api.contract.OwnModel;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The service's contract against the chart, and what only a cluster can show. */
@Execution(ExecutionMode.SAME_THREAD)
class ServiceTest extends Contract {
  private static final String ACCOUNT =
      "--as=system:serviceaccount:%1$s:%1$s-api".formatted(RELEASE);

  private static PortForward forward;
  private static String token;

  @BeforeAll
  static void connect() throws IOException {
    forward = new PortForward();
    String encoded =
        Cluster.kubectl("get", "secret", RELEASE + "-api", "--output=jsonpath={.data.token}");
    token = new String(Base64.getDecoder().decode(encoded), UTF_8);
  }

  @AfterAll
  static void disconnect() {
    forward.close();
  }

  @Override
  protected Rest admin() {
    return new Rest(forward.url(), token);
  }

  private static String namespaceOf(Rest tenant) {
    return RELEASE + "-tenant-" + tenant.tenant();
  }

  @Test
  void aRunCarriesOnWhileTheServiceIsKilledAndItsResultOutlivesItsPods(@TempDir Path scratch)
      throws Exception {
    Rest before = tenant("{}");
    OwnModel.upload(before);
    String id = before.submit(OwnModel.DAWDLING);
    before.awaitRun(id, run -> run.path("step").asLong() > 1);
    String namespace = namespaceOf(before);

    CLIENT.resource(Cluster.podOf("api")).withGracePeriod(0).delete();
    disconnect();
    connect();
    Rest ada = admin().with(before.token());
    assertThat(ada.run(id).path("phase").asText()).isEqualTo("Running");
    // The next pod resumes from a checkpoint, and so ends the dawdling.
    CLIENT.pods().inNamespace(namespace).delete();

    assertThat(ada.awaitPhase(id, "Complete").path("restarts").asInt()).isEqualTo(1);
    Cluster.await("the run's objects are gone")
        .until(
            () ->
                Cluster.kubectlIn(namespace, "", "get", "pods,simulationruns", "--output=name")
                    .succeeded()
                    .isEmpty());
    assertThat(ada.get("runs/" + id + "/result").json().path("digest").asText())
        .isEqualTo(OwnModel.digest(scratch));
    assertThat(ada.get("runs/" + id + "/files/steps.csv").text().lines())
        .hasSize(OwnModel.STEPS + 1);
    assertThat(ada.get("runs/" + id + "/logs").text()).isNotBlank();
  }

  @Test
  void aTenantsNamespaceConfinesItsPods() throws IOException {
    Rest ada = tenant("{\"peus\": 1, \"memoryBytes\": 2147483648}");
    String namespace = namespaceOf(ada);
    String id = ada.submit(Specs.ENDLESS);
    ada.awaitPhase(id, "Running");
    String peu =
        CLIENT.pods().inNamespace(namespace).list().getItems().get(0).getMetadata().getName();

    assertThat(
            Cluster.kubectlIn(namespace, "", "run", "plain", "--image=" + Cluster.peuImage())
                .refused())
        .contains("violates PodSecurity \"restricted");
    assertThat(
            Cluster.kubectlIn(
                    namespace,
                    "",
                    "get",
                    "resourcequota/maha-tenant",
                    "--output=jsonpath={.status.hard}")
                .succeeded())
        .isEqualTo("{\"limits.memory\":\"2147483648\",\"pods\":\"1\"}");
    // Both listen on this port, and neither has a policy of its own.
    assertThat(reaches(namespace, peu, Cluster.podOf("api"))).isTrue();
    assertThat(reaches(namespace, peu, Cluster.podOf("operator"))).isFalse();
  }

  @Test
  void theServiceHasNoRightsOutsideItsTenantsNamespaces() {
    for (String action :
        List.of("get secrets", "create pods", "create simulationruns", "list pods")) {
      assertThat(
              Cluster.kubectlIn(RELEASE, "", ("auth can-i " + ACCOUNT + " " + action).split(" "))
                  .output())
          .as(action)
          .startsWith("no");
    }
    String binding =
        """
        apiVersion: rbac.authorization.k8s.io/v1
        kind: RoleBinding
        metadata: {name: maha-tenant}
        roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: %1$s-api-tenant-%1$s}
        subjects: [{kind: ServiceAccount, name: %1$s-api, namespace: %1$s}]
        """
            .formatted(RELEASE);
    for (String action :
        List.of(
            "delete namespace " + RELEASE,
            "label namespace " + RELEASE + " a=b",
            "create namespace elsewhere",
            "apply --server-side --filename=-")) {
      String[] arguments = (action + " --dry-run=server " + ACCOUNT).split(" ");
      assertThat(Cluster.kubectlIn(RELEASE, binding, arguments).refused())
          .as(action)
          .contains("only its tenants' namespaces");
    }
  }

  private static boolean reaches(String namespace, String pod, Pod target) throws IOException {
    String source = Files.readString(Path.of("src/test/java/io/maha/e2e/cluster/PortProbe.java"));
    String probe = "/tmp/Probe.java";
    Cluster.write(namespace, pod, probe, source);
    String address = target.getStatus().getPodIP();
    return Cluster.kubectlIn(
            namespace, "", "exec", pod, "--", "java", "-Xmx64m", probe, address, "8080")
        .succeeded()
        .contains("8080");
  }
}
