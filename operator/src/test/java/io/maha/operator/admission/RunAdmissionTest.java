package io.maha.operator.admission;

import static io.maha.operator.Fixtures.INSTALLATION;
import static io.maha.operator.Fixtures.NAMES;
import static io.maha.operator.Fixtures.givenSpec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Toleration;
import io.maha.operator.model.AdmittedRun;
import io.maha.operator.model.Heap;
import io.maha.operator.model.Installation;
import io.maha.operator.model.PodProfile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunAdmissionTest {
  private static AdmittedRun admit(String fields) throws RefusedSpec {
    return new RunAdmission(INSTALLATION).admit(NAMES, givenSpec(fields));
  }

  private static long bytes(Map<String, Quantity> resources) {
    return resources.get("memory").getNumericalAmount().longValueExact();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
              model: {name: manet, parameters: {entitys: 5}} | spec.model.parameters.entitys
              model: {file: Mine.java} | spec.files
          pod: {labels: {sim.maha.io/run-uid: other}} | spec.pod.labels
              pod: {labels: {sim.maha.io/control-plane: 'true'}} | spec.pod.labels
              pod: {annotations: {container.apparmor.security.beta.kubernetes.io/peu: unconfined}} | spec.pod.annotations
              pod: {annotations: {K8S.v1.cni.CNCF.io/networks: storage}} | spec.pod.annotations
              pod: {tolerations: [{operator: Exists}]} | spec.pod.tolerations[0].key
              peuGroups: [{count: 9, pod: {}}, {count: 1, pod: {tolerations: [{key: node-role.kubernetes.io/control-plane}]}}] | spec.peuGroups[1].pod.tolerations[0].key
              pod: {affinity: {podAntiAffinity: {requiredDuringSchedulingIgnoredDuringExecution: [{namespaceSelector: {}}]}}} | spec.pod.affinity
              pod: {affinity: {nodeAffinity: {preferredDuringSchedulingIgnoredDuringExecution: [{weight: 99999999999}]}}} | spec.pod.affinity.nodeAffinity.preferredDuringSchedulingIgnoredDuringExecution[0].weight
              pod: {resources: {claims: [{name: gpu}]}} | spec.pod.resources.claims
              pod: {resources: {limits: {memory: 64Mi}}} | spec.pod.resources.limits.memory
              pod: {resources: {limits: {memory: plenty}}} | spec.pod.resources.limits.memory
              pod: {resources: {requests: {memory: 7Ei}}} | spec.pod.resources.requests.memory
              checkpoint: {s3: {endpoint: 'http://s3.invalid', bucket: runs}} | spec.checkpoint.s3.credentialsSecret
          """)
  void namesTheFieldThatItRefuses(String fields, String field) {
    assertThatThrownBy(() -> admit(fields))
        .isInstanceOf(RefusedSpec.class)
        .hasMessageStartingWith(field + ": ");
  }

  @Test
  void letsOrdinaryKeysThrough() throws RefusedSpec {
    PodProfile profile =
        admit("pod: {labels: {team: a, app.kubernetes.io/name: b, notkubernetes.io/c: d}}")
            .profiles()
            .get(0);
    assertThat(profile.labels()).hasSize(3);
  }

  @Test
  void laysGroupsOverTheCommonSettingsInOrder() throws RefusedSpec {
    List<PodProfile> profiles =
        admit(
                """
                peus: 4,
                pod: {labels: {a: all, b: all}, tolerations: [{key: all}]},
                peuGroups: [
                  {count: 1, pod: {labels: {b: first}, resources: {limits: {cpu: 50m}}}},
                  {count: 2, pod: {tolerations: [{key: second}]}}]
                """)
            .profiles();
    assertThat(profiles)
        .extracting(profile -> profile.labels().get("a") + profile.labels().get("b"))
        .containsExactly("allfirst", "allall", "allall", "allall");
    assertThat(profiles)
        .flatExtracting(PodProfile::tolerations)
        .extracting(Toleration::getKey)
        .containsExactly("all", "second", "second", "all");
    assertThat(profiles.get(0).resources().getRequests())
        .as("the default request would exceed the limit")
        .doesNotContainKey("cpu");
    assertThat(profiles.get(1).resources().getRequests())
        .containsEntry("cpu", new Quantity("100m"));
  }

  @Test
  void cutsGroupsShortWhenTheRunShrinks() throws RefusedSpec {
    assertThat(admit("peus: 1, peuGroups: [{count: 3, pod: {}}, {count: 3, pod: {}}]").profiles())
        .hasSize(1);
  }

  @Test
  void fitsTheHeapAndSharedMemoryInAGivenLimit() throws RefusedSpec {
    AdmittedRun run = admit("pod: {resources: {limits: {memory: 4Gi}}}");
    PodProfile profile = run.profiles().get(0);
    assertThat(bytes(profile.resources().getLimits())).isEqualTo(4L << 30);
    assertThat(profile.heap().greatestBytes() + run.sharedMemoryBytes())
        .isBetween(3L << 30, (4L << 30) - (256L << 20));
  }

  @Test
  void startsTheHeapWithinTheRequestAndTheLimit() throws RefusedSpec {
    String model = "model: {name: manet, parameters: {entities: 1000000, stateBytes: 1000}}, ";
    PodProfile estimated = admit(model).profiles().get(0);
    assertThat(estimated.heap().firstBytes())
        .isBetween(500_000L * 1000, bytes(estimated.resources().getRequests()));

    String limit = "pod: {resources: {limits: {memory: %s}}}";
    Heap ample = admit(model + limit.formatted("64Gi")).profiles().get(0).heap();
    assertThat(ample.firstBytes()).isEqualTo(estimated.heap().firstBytes());
    Heap tight = admit(model + limit.formatted("1280Mi")).profiles().get(0).heap();
    assertThat(tight.firstBytes()).isEqualTo(tight.greatestBytes()).isLessThan(ample.firstBytes());
  }

  @Test
  void sizesMemoryFromEachPeusShare() throws RefusedSpec {
    String model = "model: {name: manet, parameters: {entities: 1000000, stateBytes: 4000}}, ";
    PodProfile ofTwo = admit(model + "peus: 2").profiles().get(0);
    PodProfile ofEight = admit(model + "peus: 8").profiles().get(0);
    assertThat(bytes(ofTwo.resources().getRequests()))
        .isBetween(500_000L * 4000, bytes(ofTwo.resources().getLimits()));
    assertThat(ofEight.heap().greatestBytes())
        .isBetween(125_000L * 4000, ofTwo.heap().greatestBytes() / 3);
  }

  @Test
  void refusesCheckpointsThatHaveNowhereToGo() throws RefusedSpec {
    RunAdmission admission =
        new RunAdmission(
            new Installation("maha", List.of(), INSTALLATION.peu(), INSTALLATION.reserved(), null));
    assertThat(admission.admit(NAMES, givenSpec("")).store()).isNull();
    assertThatThrownBy(() -> admission.admit(NAMES, givenSpec("checkpoint: {everySteps: 5}")))
        .hasMessageStartingWith("spec.checkpoint: ");
  }
}
