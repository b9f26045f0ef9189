package io.maha.spec.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives an unquoted value the type that kubectl gives it, so that one file means one thing. */
final class YamlScalars {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0[0-9]+");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]+");
  private static final Pattern RADIX = Pattern.compile("([-+]?)0(x[0-9a-fA-F]+|o[0-7]+|b[01]+)");
  private static final Pattern FLOAT =
      Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]+)?");

  private YamlScalars() {}

  /** Throws a {@link NumberFormatException} for a number that readers of YAML disagree on. */
  static JsonNode resolve(String text) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> NODES.nullNode();
      case "true", "True", "TRUE", "yes", "Yes", "YES", "y", "Y", "on", "On", "ON" ->
          NODES.booleanNode(true);
      case "false", "False", "FALSE", "no", "No", "NO", "n", "N", "off", "Off", "OFF" ->
          NODES.booleanNode(false);
      default -> numberOrText(text);
    };
  }

  private static JsonNode numberOrText(String text) {
    if (text.length() > MAX_NUMBER_LENGTH || text.startsWith("_")) {
      return NODES.textNode(text);
    }
    String digits = text.replace("_", "");
    if (LEADING_ZERO.matcher(digits).matches()) {
      throw new NumberFormatException(
          text + " could be octal or decimal; drop the leading zero, or quote it if it is text");
    }
    if (DECIMAL.matcher(digits).matches()) {
      return NODES.numberNode(new BigInteger(digits));
    }
    Matcher prefixed = RADIX.matcher(digits);
    if (prefixed.matches()) {
      String body = prefixed.group(2);
      int radix = body.startsWith("x") ? 16 : body.startsWith("o") ? 8 : 2;
      return NODES.numberNode(new BigInteger(prefixed.group(1) + body.substring(1), radix));
    }
    return FLOAT.matcher(digits).matches()
        ? NODES.numberNode(Double.parseDouble(digits))
        : NODES.textNode(text);
  }
}
