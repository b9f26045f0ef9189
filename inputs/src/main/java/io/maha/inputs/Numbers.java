package io.maha.inputs;

import java.util.regex.Pattern;

/** Numbers as data files write them, which is narrower than what Java parses. */
final class Numbers {
  /** What {@link #whole} gives for any other text. */
  static final long NOT_WHOLE = Long.MIN_VALUE;

  /** Of a time, a coordinate or a speed. It leaves room for Unix times in milliseconds. */
  static final double MAX_MAGNITUDE = 1e14;

  private static final Pattern ROUND =
      Pattern.compile("[+-]?\\d+([.,]0*|(\\.\\d*)?[eE]\\+?\\d\\d?)");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]000");

  private Numbers() {}

  /** A decimal number with a point or a comma, or else NaN. */
  static double decimal(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".,+-eE\u2212".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  static boolean isDecimal(String text) {
    return !Double.isNaN(decimal(text));
  }

  /** A whole number, also as {@code 7.0} or {@code 7.0e+00}, which numeric libraries write. */
  static long whole(String text) {
    if (text.isEmpty() || text.charAt(0) > '9') {
      return NOT_WHOLE;
    }
    if (ROUND.matcher(text).matches() && !GROUPED.matcher(text).matches()) {
      double value = decimal(text);
      return value == Math.rint(value) && Math.abs(value) < 0x1p53 ? (long) value : NOT_WHOLE;
    }
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      return NOT_WHOLE;
    }
  }

  static boolean isWhole(String text) {
    return whole(text) != NOT_WHOLE;
  }

  /** A time, coordinate or speed. {@code what} names it in the refusal. */
  static double measure(String text, String what, TextFile file, long line) {
    double value = decimal(text);
    if (!(Math.abs(value) <= MAX_MAGNITUDE)) {
      String fault = Double.isNaN(value) ? " is not a number" : " is beyond 1e14";
      throw file.refusal(line, "the " + what + " " + InputException.quote(text) + fault);
    }
    // Adding zero turns -0 into 0.
    return value + 0.0;
  }
}
