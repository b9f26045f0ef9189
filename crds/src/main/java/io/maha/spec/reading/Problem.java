package io.maha.spec.reading;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One fault in a spec.
 *
 * @param source such as {@code run.yaml:12}, or empty if the spec came from no file
 * @param field such as {@code spec.migration.factor}, or empty if the fault is the file's
 */
public record Problem(String source, String field, String message) {
  private static final int MAX_QUOTED = 80;

  public Problem(String field, String message) {
    this("", field, message);
  }

  /** A user's text, short enough for a message. */
  public static String shorten(String text) {
    return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED) + "...";
  }

  /** One line, with nothing in it that a terminal would act on. */
  @Override
  public String toString() {
    return Stream.of(source, field, message)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "))
        .replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
