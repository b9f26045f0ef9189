package io.maha.runtime.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/**
 * Prints and reads a tree without Jackson's mapper, whose start would be a large part of a short
 * run.
 */
public final class JsonText {
  private static final Separators SEPARATORS =
      Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
          .withObjectEmptySeparator("")
          .withArrayEmptySeparator("");

  private JsonText() {}

  /** Indented JSON that ends with a line break. A number that is not finite becomes null. */
  public static String of(JsonNode tree) {
    StringWriter text = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(SEPARATORS)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(tree, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** Reads an object. */
  public static ObjectNode parse(InputStream json) throws IOException {
    try (JsonParser in = new JsonFactory().createParser(json)) {
      if (in.nextToken() == JsonToken.START_OBJECT && read(in) instanceof ObjectNode object) {
        return object;
      }
      throw new IOException("it is not a JSON object");
    } catch (JsonProcessingException e) {
      throw new IOException(e.getOriginalMessage(), e);
    }
  }

  /** Reads a result.json. */
  public static ObjectNode parseResult(InputStream json) throws IOException {
    ObjectNode result = parse(json);
    if (!result.path("formatVersion").isIntegralNumber()
        || !result.path("digest").isTextual()
        || !result.path("spec").isObject()) {
      throw new IOException("it is not the result of a run");
    }
    return result;
  }

  private static JsonNode read(JsonParser in) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (in.isExpectedStartObjectToken()) {
      ObjectNode object = nodes.objectNode();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        object.set(name, read(in));
      }
      return object;
    }
    if (in.isExpectedStartArrayToken()) {
      ArrayNode array = nodes.arrayNode();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(in));
      }
      return array;
    }
    return switch (in.currentToken()) {
      case VALUE_STRING -> nodes.textNode(in.getText());
      case VALUE_NUMBER_INT -> nodes.numberNode(in.getLongValue());
      case VALUE_NUMBER_FLOAT -> nodes.numberNode(in.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(in.getBooleanValue());
      default -> nodes.nullNode();
    };
  }

  private static void write(JsonNode node, JsonGenerator out) throws IOException {
    if (node.isObject()) {
      out.writeStartObject();
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (node.isArray()) {
      out.writeStartArray();
      for (JsonNode item : node) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (node.isTextual()) {
      out.writeString(node.textValue());
    } else if (node.isNumber() && !Double.isFinite(node.doubleValue())) {
      out.writeNull();
    } else {
      out.writeRawValue(node.asText());
    }
  }
}
