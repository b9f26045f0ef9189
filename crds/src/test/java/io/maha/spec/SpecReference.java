package io.maha.spec;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes docs/spec.md from the types. */
final class SpecReference {
  private static final String INTRODUCTION =
      """
      # The SimulationRun

      <!-- Generated from io.maha.spec. To update: mvn test -pl crds -am -Dregenerate -->

      One file, in YAML or JSON, goes to `./maha run` and to `kubectl apply`. This is the shortest:

      ```yaml
      apiVersion: sim.maha.io/v1alpha1
      kind: SimulationRun
      metadata:
        name: small
      spec:
        model:
          name: manet
        steps: 100
      ```

      On a cluster, `kubectl explain simulationrun.spec` shows the same text. A field marked *fixed* cannot be changed
      there once the run exists. [Kubernetes](kubernetes.md) says what changing the others does.
      """;

  /** The fields of these are listed once, under {@code pod}, or belong to Kubernetes. */
  private static final Set<String> NOT_EXPANDED =
      Set.of(
          "peuGroups[].pod",
          "pod.resources",
          "pod.affinity",
          "pod.tolerations",
          "pod.imagePullSecrets");

  private SpecReference() {}

  static String markdown() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    page.append("\n## spec\n\n| field | values | default | meaning |\n|---|---|---|---|\n");
    for (Field field : fields("", TypeSchema.of(RunSpec.class))) {
      page.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(field.path(), field.values(), field.fallback(), field.meaning()));
    }
    page.append("\n## status\n\n| field | values | meaning |\n|---|---|---|\n");
    for (Field field : fields("", TypeSchema.of(RunStatus.class))) {
      page.append("| `%s` | %s | %s |\n".formatted(field.path(), field.values(), field.meaning()));
    }
    return page.toString();
  }

  private static List<Field> fields(String prefix, JsonNode object) {
    List<Field> fields = new ArrayList<>();
    for (Map.Entry<String, JsonNode> property : object.path("properties").properties()) {
      String path = prefix + property.getKey();
      JsonNode schema = property.getValue();
      fields.add(
          new Field(
              path,
              schema,
              texts(object.path("required")).contains(property.getKey()),
              TypeSchema.isImmutable(object, property.getKey())));
      if (!NOT_EXPANDED.contains(path)) {
        fields.addAll(fields(path + ".", schema));
        fields.addAll(fields(path + "[].", schema.path("items")));
      }
    }
    return fields;
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  private record Field(String path, JsonNode schema, boolean required, boolean fixed) {
    String values() {
      if (schema.has("enum")) {
        return "`" + String.join("`, `", texts(schema.get("enum"))) + "`";
      }
      String type = schema.get("type").asText();
      if (schema.has("maximum")) {
        return "%s, %s to %s".formatted(type, schema.get("minimum"), schema.get("maximum"));
      }
      if (schema.has("minimum")) {
        return "%s, from %s".formatted(type, schema.get("minimum"));
      }
      JsonNode most = schema.has("maxItems") ? schema.get("maxItems") : schema.get("maxProperties");
      return most == null ? type : "%s, up to %s entries".formatted(type, most);
    }

    String fallback() {
      if (required) {
        return "required";
      }
      JsonNode value = schema.path("default");
      return value.isValueNode() ? "`" + value.asText() + "`" : "";
    }

    String meaning() {

      return schema.get("description").asText() + (fixed ? " *Fixed.*" : "");
    }
  }
}
