package io.maha.operator.lifecycle;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.operator.model.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a result that fits in a status. */
final class ResultSummary {
  private static final int MAX_FIELD_CHARACTERS = 4096;
  private static final int MAX_CHARACTERS = 16_384;
  private static final int MAX_DEPTH = 4;

  private ResultSummary() {}

  /** Drops the lists, which grow with the layout, and any field that is large. */
  static @Nullable JsonNode of(String resultJson) {
    JsonNode result;
    try {
      result = Json.MAPPER.readTree(resultJson);
    } catch (JsonProcessingException e) {
      return null;
    }
    ObjectNode summary = JsonNodeFactory.instance.objectNode();
    int room = MAX_CHARACTERS;
    for (Map.Entry<String, JsonNode> field : prune(result, MAX_DEPTH).properties()) {
      int size = field.getKey().length() + field.getValue().toString().length();
      if (size <= Math.min(room, MAX_FIELD_CHARACTERS)) {
        summary.set(field.getKey(), field.getValue());
        room -= size;
      }
    }
    return summary.isEmpty() ? null : summary;
  }

  private static ObjectNode prune(JsonNode object, int depth) {
    ObjectNode pruned = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (field.getValue().isValueNode()) {
        pruned.set(field.getKey(), field.getValue());
      } else if (field.getValue().isObject() && depth > 1) {
        pruned.set(field.getKey(), prune(field.getValue(), depth - 1));
      }
    }
    return pruned;
  }
}
