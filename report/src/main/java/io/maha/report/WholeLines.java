package io.maha.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The lines of a file that may be growing, or that a stranger's code has written. */
final class WholeLines {
  private static final int MAX_LINE_BYTES = 64 << 10;

  private final InputStream in;
  private final byte[] buffer = new byte[MAX_LINE_BYTES];
  private int start;
  private int end;

  private WholeLines(InputStream in) {
    this.in = in;
  }

  /** Leaves out a last line that has no end yet. Close the stream. */
  static Stream<String> of(Path file) throws IOException {
    WholeLines lines = new WholeLines(Files.newInputStream(file));
    return Stream.generate(lines::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .onClose(lines::close);
  }

  private Optional<String> next() {
    for (int at = start; ; at++) {
      if (at == end) {
        at -= start;
        if (!refill()) {
          return Optional.empty();
        }
      }
      if (buffer[at] == '\n') {
        String line = new String(buffer, start, at - start, UTF_8);
        start = at + 1;
        return Optional.of(line.stripTrailing());
      }
    }
  }

  private boolean refill() {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    try {
      if (end == buffer.length) {
        throw new IOException("a line is longer than " + (MAX_LINE_BYTES >> 10) + " KiB");
      }
      int read = in.read(buffer, end, buffer.length - end);
      end += Math.max(0, read);
      return read > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
