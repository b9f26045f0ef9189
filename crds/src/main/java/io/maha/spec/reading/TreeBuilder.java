package io.maha.spec.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.HashMap;
import java.util.Map;

/** What the YAML and JSON parsers share: the limits, the line of each field, and the result. */
final class TreeBuilder {
  private final String source;
  private final Map<String, String> origins = new HashMap<>();
  private JsonNode root = NullNode.instance;
  private int values;

  TreeBuilder(String source) {
    this.source = source;
  }

  /** Counts one value against the limits. */
  void count(int depth, long line) {
    if (depth > SpecReader.MAX_DEPTH) {
      throw fault(line, "", "is nested deeper than the limit of " + SpecReader.MAX_DEPTH);
    }
    if (++values > SpecReader.MAX_VALUES) {
      throw fault(line, "", "has more than the limit of " + SpecReader.MAX_VALUES + " values");
    }
  }

  void place(String field, long line) {
    origins.put(field, source + ":" + line);
  }

  InvalidSpecException duplicate(String field, long line) {
    return fault(line, field, "is given twice, first at " + origins.get(field));
  }

  InvalidSpecException fault(long line, String field, String message) {
    return new InvalidSpecException(source + ":" + line, field, message);
  }

  void finish(JsonNode root) {
    this.root = root;
  }

  JsonNode root() {
    return root;
  }

  Map<String, String> origins() {
    return origins;
  }
}
