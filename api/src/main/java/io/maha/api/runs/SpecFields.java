package io.maha.api.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds fields in a spec by the names that problems give them. */
final class SpecFields {
  private SpecFields() {}

  static JsonNode at(JsonNode spec, String field) {
    return spec.at("/" + field.replace('.', '/'));
  }

  /** Every set of pod settings, by its field. */
  static Map<String, JsonNode> pods(JsonNode spec) {
    Map<String, JsonNode> pods = new LinkedHashMap<>(Map.of("spec.pod", spec.path("pod")));
    for (int i = 0; i < spec.path("peuGroups").size(); i++) {
      pods.put("spec.peuGroups[" + i + "].pod", spec.path("peuGroups").path(i).path("pod"));
    }
    return pods;
  }
}
