package io.maha.api.common;

import org.jspecify.annotations.Nullable;

/** Checks of a request's plain fields. Each throws a {@link Refusal} that names the field. */
public final class Checks {
  private static final int MAX_TEXT = 253;

  private Checks() {}

  public static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw Refusal.malformed(field, "is required");
    }
    return value;
  }

  public static long within(String field, long value, long least, long most) {
    if (value < least || value > most) {
      throw Refusal.malformed(field, "must be from " + least + " to " + most + ", but is " + value);
    }
    return value;
  }

  /** One short line, or nothing. */
  public static String text(String field, @Nullable String value) {
    if (value == null) {
      return "";
    }
    if (value.codePointCount(0, value.length()) > MAX_TEXT || !value.equals(printable(value))) {
      throw Refusal.malformed(
          field, "must be up to " + MAX_TEXT + " characters, and none a control character");
    }
    return value;
  }

  /** The text without what a database would refuse, or a terminal act on. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}
