package io.maha.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import com.marcnuri.helm.TemplateCommand;
import io.maha.control.CheckpointServer;
import io.maha.operator.model.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Renders the chart with the real Helm, and holds it to the code that reads its output. */
class ChartTest {
  private static final Helm CHART = new Helm(Path.of("../charts/maha"));

  @TempDir Path directory;

  /** With Secrets of its own, or this Helm would look for the last ones in the current cluster. */
  private List<JsonNode> render(String values) throws IOException {
    TemplateCommand command =
        CHART
            .template()
            .withName("maha")
            .withNamespace("system")
            .withKubeVersion("1.30.0")
            .set("existingKeySecret", "mine")
            .set("api.existingTokenSecret", "mine");
    String manifests =
        command.withValuesFile(Files.writeString(directory.resolve("values.yaml"), values)).call();
    try (var documents =
        new YAMLMapper().readerFor(JsonNode.class).<JsonNode>readValues(manifests)) {
      return documents.readAll();
    }
  }

  private static Stream<JsonNode> ofKind(List<JsonNode> objects, String kind) {
    return objects.stream().filter(object -> object.path("kind").asText().equals(kind));
  }

  private static JsonNode container(List<JsonNode> objects, String deployment) {
    return ofKind(objects, "Deployment")
        .filter(object -> object.at("/metadata/name").asText().equals(deployment))
        .findFirst()
        .orElseThrow()
        .at("/spec/template/spec/containers/0");
  }

  private static Installation installation(List<JsonNode> objects) {
    return Installation.parse(container(objects, "maha-operator").at("/env/0/value").asText());
  }

  @Test
  void passesLint() {
    LintResult result = CHART.lint().strict().call();
    assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
  }

  @Test
  void namesTheImagesThatTheBuildMakes() throws IOException {
    String version = System.getProperty("maha.version");
    List<JsonNode> objects = render("{}");
    assertThat(container(objects, "maha-operator").path("image").asText())
        .isEqualTo("localhost/maha/operator:" + version);
    assertThat(container(objects, "maha-api").path("image").asText())
        .isEqualTo("localhost/maha/api:" + version);
    assertThat(installation(objects).peu().image()).isEqualTo("localhost/maha/peu:" + version);
  }

  @Test
  void runsTheCheckpointServerOnAReadWriteOnceVolume() throws IOException {
    List<JsonNode> objects =
        render("{checkpoints: {maxRunMebibytes: 4096}, api: {existingClaim: mine}}");
    JsonNode server = container(objects, "maha-checkpoints");
    assertThat(server.path("args").valueStream().map(JsonNode::asText))
        .contains(CheckpointServer.MAIN_CLASS, "--max-run-bytes=4294967296");
    assertThat(server.at("/readinessProbe/httpGet/path").asText())
        .isEqualTo(CheckpointServer.HEALTH_PATH);
    assertThat(installation(objects).store().endpoint())
        .hasToString("http://maha-checkpoints.system.svc:7410");
    assertThat(
            ofKind(objects, "PersistentVolumeClaim")
                .map(claim -> claim.at("/spec/accessModes").toString()))
        .containsExactly("[\"ReadWriteOnce\"]");
  }

  @Test
  void givesTheServiceItsDatabaseFromASecret() throws IOException {
    String values = "api: {database: {url: 'jdbc:postgresql://db/maha', existingSecret: db}}";
    assertThat(container(render(values), "maha-api").path("env"))
        .filteredOn(variable -> variable.path("name").asText().startsWith("MAHA_DATABASE_"))
        .map(variable -> variable.path("value").asText(variable.findPath("key").asText()))
        .containsExactly("jdbc:postgresql://db/maha", "username", "password");
  }

  @Test
  void leavesOutWhatIsTurnedOff() throws IOException {
    List<JsonNode> objects =
        render("{checkpoints: {enabled: false}, api: {enabled: false}, fsGroup: null}");
    assertThat(objects)
        .extracting(object -> object.path("kind").asText())
        .doesNotContain("Secret", "PersistentVolumeClaim");
    assertThat(installation(objects).store()).isNull();
    assertThat(installation(objects).peu().fsGroup()).isNull();
  }

  @Test
  void grantsNothingClusterWideForListedNamespaces() throws IOException {
    List<JsonNode> objects = render("{watchNamespaces: [a, '123'], api: {enabled: false}}");
    assertThat(ofKind(objects, "ClusterRoleBinding")).isEmpty();
    assertThat(
            ofKind(objects, "RoleBinding")
                .map(binding -> binding.at("/metadata/namespace").textValue()))
        .containsExactlyInAnyOrder("system", "a", "123");
    assertThat(installation(objects).watchNamespaces()).containsExactly("a", "123");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "operator: {replica: 2} | replica",
        "watchNamespaces: [a] | api.enabled",
        "api: {database: {url: 'postgres://db'}} | url",
        "image: {pullPolicy: Sometimes} | pullPolicy",
        "peu: {defaults: {hostNetwork: true}} | hostNetwork"
      })
  void refusesABadValueByName(String values, String name) {
    assertThatThrownBy(() -> render(values)).hasMessageContaining(name);
  }
}
