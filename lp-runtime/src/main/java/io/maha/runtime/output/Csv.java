package io.maha.runtime.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;

/** Cells as RFC 4180 has them, which pandas and R read as they are. */
final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private static final Pattern LITERAL =
      Pattern.compile("-?(\\d+(\\.\\d+)?(E-?\\d+)?|Infinity)|NaN|true|false");

  private Csv() {}

  /** A user's text. An apostrophe keeps a spreadsheet from taking it for a formula. */
  static String text(String text) {
    String start = text.stripLeading();
    boolean formula =
        !text.isEmpty() && FORMULA_STARTS.indexOf((start.isEmpty() ? text : start).charAt(0)) >= 0;
    return (formula ? "\"'" : "\"") + text.replace("\"", "\"\"").replace('\0', ' ') + '"';
  }

  /** A value of any scalar type that has been turned into text. */
  static String scalar(String value) {
    return LITERAL.matcher(value).matches() ? value : text(value);
  }

  /** Empty for a value that is null or missing. */
  static String cell(JsonNode value) {
    if (value.isTextual()) {
      return text(value.textValue());
    }
    return value.isNumber() || value.isBoolean() ? value.asText() : "";
  }

  /** A column's name, in quotes only if it needs them. */
  static String header(String name) {
    return name.matches("[A-Za-z][\\w.]*") ? name : text(name);
  }
}
