package io.maha.inputs;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** A cursor over a file's lines, which end in LF, CRLF or CR. It allocates nothing for a line. */
final class Lines implements Closeable {
  /** A BonnMotion line is a node's whole path. */
  private static final int MAX_CHARACTERS = 1 << 26;

  private static final char DOS_END_OF_FILE = 0x1A;

  private final TextFile file;
  private final Reader text;
  private char[] buffer = new char[1 << 16];
  private int filled;
  private int position;
  private boolean afterReturn;
  private int start;
  private int end;
  private long number;

  Lines(TextFile file) throws IOException {
    this.file = file;
    this.text = file.open();
  }

  boolean next() throws IOException {
    start = position;
    if (afterReturn && hasMore() && buffer[position] == '\n') {
      start = ++position;
    }
    if (!hasMore()) {
      return false;
    }
    number++;
    while (hasMore() && buffer[position] != '\n' && buffer[position] != '\r') {
      if (buffer[position++] == 0) {
        throw refusal("is not text: it holds a zero byte");
      }
    }
    end = position;
    afterReturn = position < filled && buffer[position++] == '\r';
    trim();
    return true;
  }

  private boolean hasMore() throws IOException {
    return position < filled || refill();
  }

  private boolean refill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      position -= start;
      start = 0;
    } else if (filled >= MAX_CHARACTERS) {
      throw refusal("the line is longer than " + (MAX_CHARACTERS >> 20) + " MiB");
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    filled += Math.max(0, text.read(buffer, filled, buffer.length - filled));
    return position < filled;
  }

  /** A tab at the start stays, since it may follow an empty cell. */
  private void trim() {
    while (start < end && isBlank(buffer[end - 1])) {
      end--;
    }
    while (start < end && buffer[start] != '\t' && isBlank(buffer[start])) {
      start++;
    }
  }

  static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || c == '\t' || c == '\f' || c == DOS_END_OF_FILE
        : c == '\u00A0' || c == '\u200B' || c == TextFile.BYTE_ORDER_MARK;
  }

  boolean isEmpty() {
    return start == end;
  }

  /** Refuses a row that only looks like a comment, since skipping it would lose data. */
  boolean isComment() {
    boolean marked = hasCommentMark();
    if (marked) {
      SpreadsheetCells.refuseError(text(), this::refusal);
    }
    return marked;
  }

  private boolean hasCommentMark() {
    int at = start;
    while (at < end && buffer[at] == '\t') {
      at++;
    }
    return at < end
        && (buffer[at] == '#'
            || buffer[at] == '%'
            || (buffer[at] == '/' && at + 1 < end && buffer[at + 1] == '/'));
  }

  /** Holds the line from {@link #start} to {@link #end}, until the next is read. */
  char[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  String text() {
    return new String(buffer, start, end - start);
  }

  /** From 1. */
  long number() {
    return number;
  }

  InputException refusal(String cause) {
    return file.refusal(number, cause);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
