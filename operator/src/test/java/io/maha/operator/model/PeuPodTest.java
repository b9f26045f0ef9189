package io.maha.operator.model;

import static io.maha.operator.Fixtures.INSTALLATION;
import static io.maha.operator.Fixtures.KEYS;
import static io.maha.operator.Fixtures.NAMES;
import static io.maha.operator.Fixtures.givenSpec;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Pod;
import io.maha.operator.Fixtures;
import io.maha.operator.admission.RefusedSpec;
import io.maha.operator.admission.RunAdmission;
import io.maha.spec.Attempt;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeuPodTest {
  private static Pod pod(String fields, String... silentNodes) throws RefusedSpec {
    AdmittedRun run = new RunAdmission(INSTALLATION).admit(NAMES, givenSpec(fields));
    Attempt attempt =
        new Attempt(3, Attempt.Stage.CREATING, "", run.spec().peus(), "", 0, List.of(silentNodes));
    return new PeuPod(run, INSTALLATION.peu(), KEYS).build(attempt, 1);
  }

  private static JsonNode json(Pod pod) {
    return Json.MAPPER.valueToTree(pod);
  }

  @Test
  void holdsNoSecretAndNoToken() throws RefusedSpec {
    Pod pod = pod("");
    assertThat(pod.getSpec().getAutomountServiceAccountToken()).isFalse();
    assertThat(json(pod).toString())
        .doesNotContain(
            KEYS.runSecret(NAMES.uid()), KEYS.storeToken(NAMES.uid()), KEYS.storeSecret());
    assertThat(KEYS.runSecret("a"))
        .isNotIn(KEYS.runSecret("b"), KEYS.storeToken("a"), new Keyring("other").runSecret("a"));
  }

  @Test
  void doesNotGrowWithTheNumberOfPeus() throws RefusedSpec {
    assertThat(json(pod("peus: 1024")).toString().length())
        .isLessThan(json(pod("peus: 2")).toString().length() + 20);
  }

  @Test
  void seesOnlyItsOwnFolderOfAClaim() throws RefusedSpec {
    assertThat(json(pod("checkpoint: {volumeClaim: shared}")).findValuesAsText("subPath"))
        .containsExactly("maha/" + NAMES.uid());
  }

  @Test
  void sharesOneVolumeBetweenFilesAndCheckpoints() throws RefusedSpec {
    JsonNode pod =
        json(pod("checkpoint: {volumeClaim: shared}, files: {volumeClaim: shared, path: /a/b/}"));
    assertThat(pod.findValuesAsText("claimName")).containsExactly("shared");
    assertThat(pod.findValuesAsText("subPath"))
        .containsExactly("maha/files/a/b", "maha/" + NAMES.uid());
  }

  @Test
  void givesAUsersImageNoSecretAndNoOtherVolume() throws RefusedSpec {
    JsonNode copier = json(pod("files: {image: mine}")).at("/spec/initContainers/0");
    assertThat(copier.has("env")).isFalse();
    assertThat(copier.findValuesAsText("mountPath")).containsExactly("/work");
  }

  @Test
  void takesOnlyMahasKeysFromACredentialsSecret() throws RefusedSpec {
    JsonNode pod =
        json(
            pod(
                "checkpoint: {s3: {endpoint: 'http://s3.invalid', bucket: runs, credentialsSecret:"
                    + " theirs}}"));
    assertThat(
            pod.findValues("secretKeyRef").stream()
                .filter(ref -> ref.path("name").asText().equals("theirs"))
                .map(ref -> ref.path("key").asText()))
        .containsExactly("maha-access-key-id", "maha-secret-access-key");
  }

  @Test
  void spreadsUnlessTheUserGathers() throws RefusedSpec {
    assertThat(pod("").getSpec().getTopologySpreadConstraints()).hasSize(1);
    assertThat(pod("pod: {affinity: {podAffinity: {}}}").getSpec().getTopologySpreadConstraints())
        .isEmpty();
  }

  @Test
  void avoidsSilentNodesAndKeepsTheUsersPreference() throws RefusedSpec {
    Pod pod =
        pod(
            "pod: {affinity: {nodeAffinity: {preferredDuringSchedulingIgnoredDuringExecution:"
                + " [{weight: 7, preference: {}}]}}}",
            "node2");
    JsonNode preferences =
        json(pod).at("/spec/affinity/nodeAffinity/preferredDuringSchedulingIgnoredDuringExecution");
    assertThat(preferences.findValuesAsText("weight")).containsExactly("7", "100");
    assertThat(preferences.at("/1/preference/matchFields/0"))
        .isEqualTo(Fixtures.yaml("{key: metadata.name, operator: NotIn, values: [node2]}"));
  }
}
