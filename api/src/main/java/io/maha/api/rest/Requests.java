package io.maha.api.rest;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import io.maha.api.common.Refusal;
import io.maha.spec.reading.Problem;
import io.maha.spec.validation.MemoryEstimate;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads bodies and parameters, whatever media type they claim, and names the field at fault. */
final class Requests {
  private static final int MAX_JSON_BYTES = 64 << 10;
  private static final JsonMapper STRICT =
      JsonMapper.builder()
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  Stream.of(
                          CoercionInputShape.Boolean,
                          CoercionInputShape.Integer,
                          CoercionInputShape.Float)
                      .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
          .build();

  private Requests() {}

  static byte[] bytes(@Nullable InputStream body, int limit) {
    byte[] bytes = part(body, limit + 1);
    if (bytes.length > limit) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE, "the body may have " + MemoryEstimate.format(limit));
    }
    return bytes;
  }

  /** The next bytes of a body, and fewer than asked for only at its end. */
  static byte[] part(@Nullable InputStream body, int bytes) {
    try {
      return body == null ? new byte[0] : body.readNBytes(bytes);
    } catch (IOException e) {
      throw Refusal.malformed("body", "broke off");
    }
  }

  /** No body is as good as an empty object. */
  static <T> T json(@Nullable InputStream body, Class<T> type) {
    byte[] bytes = bytes(body, MAX_JSON_BYTES);
    try {
      JsonNode tree = bytes.length == 0 ? STRICT.createObjectNode() : STRICT.readTree(bytes);
      if (!tree.isObject()) {
        throw Refusal.malformed("body", "must be a JSON object");
      }
      return STRICT.treeToValue(tree, type);
    } catch (JsonMappingException e) {
      String field =
          e.getPath().stream()
              .map(JsonMappingException.Reference::getFieldName)
              .collect(Collectors.joining("."));
      throw Refusal.malformed(
          field.isEmpty() ? "body" : Problem.shorten(field),
          e instanceof UnrecognizedPropertyException
              ? "is not a field"
              : "has a value of the wrong type or size");
    } catch (IOException e) {
      throw Refusal.malformed(
          "body",
          "is not JSON"
              + (e instanceof JsonProcessingException syntax
                  ? ": " + syntax.getOriginalMessage()
                  : ""));
    }
  }

  static @Nullable Long number(String parameter, @Nullable String text) {
    if (text != null && !text.matches("[0-9]{1,18}")) {
      throw Refusal.malformed(parameter, "must be a whole number that is not negative");
    }
    return text == null ? null : Long.valueOf(text);
  }
}
