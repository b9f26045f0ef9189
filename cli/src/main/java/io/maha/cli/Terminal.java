package io.maha.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;

/** How the command words things for a person. */
final class Terminal {
  private Terminal() {}

  /** Whether standard error is a terminal. Java cannot tell, so the launch script says. */
  static boolean isInteractive() {
    return Boolean.getBoolean("maha.terminal");
  }

  static void error(PrintWriter err, String message) {
    message.lines().forEach(line -> err.println("error: " + plain(line)));
    err.flush();
  }

  /** The text without anything that a terminal would act on. */
  static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** A path that can be pasted into a shell. */
  static String shellWord(Path path) {
    String text = plain(path.toString());
    return text.matches("[\\w./:=+,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String count(long number, String one, String many) {
    return count(number) + " " + (number == 1 ? one : many);
  }

  static String decimal(double number, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", number);
  }

  static String duration(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600
        ? seconds / 60 + " min " + seconds % 60 + " s"
        : seconds / 3600 + " h " + seconds % 3600 / 60 + " min";
  }
}
