package io.maha.spec.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Builds a tree from JSON, which may have comments and trailing commas. */
final class JsonTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final JsonParser parser;
  private final TreeBuilder tree;

  private JsonTree(JsonParser parser, TreeBuilder tree) {
    this.parser = parser;
    this.tree = tree;
  }

  static TreeBuilder parse(String source, String text) {
    TreeBuilder tree = new TreeBuilder(source);
    try (JsonParser parser = PARSERS.createParser(text)) {
      JsonTree json = new JsonTree(parser, tree);
      parser.nextToken();
      tree.finish(json.value("", 0));
      if (parser.nextToken() != null) {
        throw tree.fault(json.line(), "", "a file holds one SimulationRun, but more follows here");
      }
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      String cause =
          e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ start).*", "");
      throw tree.fault(location == null ? 1 : location.getLineNr(), "", "is not JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode value(String field, int depth) throws IOException {
    tree.count(depth, line());
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(field, depth);
      case START_ARRAY -> array(field, depth);
      case VALUE_NUMBER_INT -> NODES.numberNode(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      case VALUE_NULL -> NODES.nullNode();
      default -> NODES.textNode(parser.getText());
    };
  }

  private ObjectNode object(String parent, int depth) throws IOException {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      String field = SpecDocument.child(parent, name);
      if (object.has(name)) {
        throw tree.duplicate(field, line());
      }
      tree.place(field, line());
      parser.nextToken();
      object.set(name, value(field, depth + 1));
    }
    return object;
  }

  private ArrayNode array(String parent, int depth) throws IOException {
    ArrayNode array = NODES.arrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      String field = parent + "[" + array.size() + "]";
      tree.place(field, line());
      array.add(value(field, depth + 1));
    }
    return array;
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
