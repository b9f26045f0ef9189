package io.maha.inputs;

import java.nio.file.Path;

/** A file that cannot be read. The message is for its user: {@code FILE:LINE: cause}. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_CHARACTERS = 40;

  /** A line of 0 or less blames the whole file. */
  InputException(Path file, long line, String cause) {
    super(file + (line > 0 ? ":" + line : "") + ": " + cause);
  }

  /** A piece of the file, made fit for a message. */
  static String quote(String text) {
    String shown =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
  }
}
