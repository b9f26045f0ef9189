package io.maha.spec.validation;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.maha.spec.reading.Problem;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Single values, whether of the spec's fields or of a model's parameters. */
final class Scalars {
  /** Beyond it, a number written with a fraction or an exponent is no longer exact. */
  private static final double MAX_EXACT = 0x1p53;

  /** Says what is wrong with a value, in words that follow its field's name. */
  static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    Mismatch(String reason) {
      super(reason);
    }

    Problem at(String field) {
      return new Problem(field, String.valueOf(getMessage()));
    }
  }

  private Scalars() {}

  static boolean supports(Class<?> type) {
    return isInt(type)
        || isLong(type)
        || isDouble(type)
        || isBoolean(type)
        || type == String.class
        || type.isEnum();
  }

  /** The value as an instance of a supported type. The bounds apply to numbers. */
  static Object convert(JsonNode value, Class<?> type, double min, double max) throws Mismatch {
    if (isInt(type)) {
      long number = whole(value, min, max);
      checkBounds(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
      return (int) number;
    }
    if (isLong(type)) {
      return whole(value, min, max);
    }
    if (isDouble(type)) {
      expect(value.isNumber(), "a number", value);
      expect(Double.isFinite(value.doubleValue()), "a finite number", value);
      checkBounds(value, min, max);
      // Adding zero turns -0.0, which JSON does not always keep, into 0.0.
      return value.doubleValue() + 0.0;
    }
    if (isBoolean(type)) {
      expect(value.isBoolean(), "true or false", value);
      return value.booleanValue();
    }
    if (type.isEnum()) {
      Map<String, Object> constants = constants(type);
      expect(value.isTextual(), "one of " + String.join(", ", constants.keySet()), value);
      Object constant = constants.get(value.textValue());
      if (constant == null) {
        throw new Mismatch(
            Suggestions.unknownValue("value", value.textValue(), constants.keySet()));
      }
      return constant;
    }
    expect(value.isTextual(), value.isContainerNode() ? "text" : "text in quotes", value);
    return value.textValue();
  }

  static JsonNode toJson(Object value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value instanceof Double number) {
      return nodes.numberNode(number);
    }
    if (value instanceof Number number) {
      return nodes.numberNode(number.longValue());
    }
    if (value instanceof Boolean flag) {
      return nodes.booleanNode(flag);
    }
    return nodes.textNode(value instanceof Enum<?> constant ? name(constant) : value.toString());
  }

  /** An enum's constants, by their names in a spec. */
  static Map<String, Object> constants(Class<?> type) {
    Map<String, Object> constants = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      constants.put(name((Enum<?>) constant), constant);
    }
    return constants;
  }

  /** A number as a person writes it: without ".0", and with an exponent only if it is long. */
  static String plain(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 10
        ? decimal.toPlainString()
        : decimal.toString().replace("E+", "e").replace('E', 'e');
  }

  static void expect(boolean holds, String expected, JsonNode value) throws Mismatch {
    if (!holds) {
      throw new Mismatch("must be " + expected + ", but is " + describe(value));
    }
  }

  private static long whole(JsonNode value, double min, double max) throws Mismatch {
    double number = value.doubleValue();
    expect(value.isNumber() && number == Math.rint(number), "a whole number", value);
    checkBounds(value, min, max);
    expect(
        value.isIntegralNumber() ? value.canConvertToLong() : Math.abs(number) <= MAX_EXACT,
        "a whole number that fits 64 bits, in digits",
        value);
    return value.longValue();
  }

  private static void checkBounds(JsonNode value, double min, double max) throws Mismatch {
    if (value.doubleValue() < min) {
      expect(false, "at least " + plain(min), value);
    }
    if (value.doubleValue() > max) {
      expect(false, "at most " + plain(max), value);
    }
  }

  private static String describe(JsonNode value) {
    if (value.isContainerNode()) {
      return value.isArray() ? "a list" : "a mapping";
    }
    String text = Problem.shorten(value.asText());
    return value.isTextual() ? "the text \"" + text + "\"" : text;
  }

  private static String name(Enum<?> constant) {
    try {
      JsonProperty property =
          constant.getDeclaringClass().getField(constant.name()).getAnnotation(JsonProperty.class);
      return property != null
          ? property.value()
          : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("every constant is a field of its enum", e);
    }
  }

  private static boolean isInt(Class<?> type) {
    return type == int.class || type == Integer.class;
  }

  private static boolean isLong(Class<?> type) {
    return type == long.class || type == Long.class;
  }

  private static boolean isDouble(Class<?> type) {
    return type == double.class || type == Double.class;
  }

  private static boolean isBoolean(Class<?> type) {
    return type == boolean.class || type == Boolean.class;
  }
}
