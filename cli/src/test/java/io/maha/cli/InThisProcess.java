package io.maha.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Runs commands without starting a JVM, and keeps what the last one has printed. */
abstract class InThisProcess {
  StringWriter out = new StringWriter();
  StringWriter err = new StringWriter();

  int maha(Object... arguments) {
    out = new StringWriter();
    err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    return Maha.commandLineFor(words)
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(words);
  }
}
