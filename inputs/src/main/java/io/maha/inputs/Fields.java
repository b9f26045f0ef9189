package io.maha.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of one line, as places in its text. Fields may be quoted, as in CSV. */
final class Fields {
  /** As a separator, any run of spaces and tabs. */
  static final char BLANKS = ' ';

  private static final int MAX_FAST_DIGITS = 18;

  private final char separator;
  private char[] text = {};
  private int[] bounds = new int[16];
  private int count;
  private boolean quoteLeftOpen;

  Fields(char separator) {
    this.separator = separator;
  }

  static List<String> of(String line, char separator) {
    Fields fields = new Fields(separator);
    fields.split(line.toCharArray(), 0, line.length());
    return IntStream.range(0, fields.count()).mapToObj(fields::text).toList();
  }

  void split(char[] line, int from, int to) {
    text = line;
    count = 0;
    quoteLeftOpen = false;
    int at = skipPadding(from, to);
    while (at < to && !startsRemark(at)) {
      at = skipPadding(readField(at, to) + 1, to);
    }
    // Spreadsheets pad short rows with empty cells.
    while (count > 0 && bounds[2 * count - 2] == bounds[2 * count - 1]) {
      count--;
    }
  }

  private int skipPadding(int from, int to) {
    int at = from;
    while (at < to && Lines.isBlank(text[at]) && !(separator == '\t' && text[at] == '\t')) {
      at++;
    }
    return at;
  }

  /** A comment, or the attributes that NetworkX writes after an edge. */
  private boolean startsRemark(int at) {
    return count >= 2 && (text[at] == '#' || text[at] == '{');
  }

  /** Returns where the separator after the field is. */
  private int readField(int from, int to) {
    int closing = text[from] == '"' ? closingQuote(from, to) : from;
    int next = closing;
    while (next < to
        && !(separator == BLANKS ? Lines.isBlank(text[next]) : text[next] == separator)) {
      next++;
    }
    int start = from;
    int end = next;
    while (end > start && Lines.isBlank(text[end - 1])) {
      end--;
    }
    if (closing > from && closing == end - 1) {
      start++;
      end--;
    }
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start;
    bounds[2 * count++ + 1] = end;
    return next;
  }

  private int closingQuote(int opening, int to) {
    int at = opening + 1;
    while (at < to) {
      if (text[at] == '"' && (at + 1 == to || text[at + 1] != '"')) {
        return at;
      }
      at += text[at] == '"' ? 2 : 1;
    }
    quoteLeftOpen = true;
    return opening;
  }

  int count() {
    return count;
  }

  boolean isQuoteLeftOpen() {
    return quoteLeftOpen;
  }

  String text(int field) {
    int start = bounds[2 * field];
    return new String(text, start, bounds[2 * field + 1] - start).replace("\"\"", "\"").strip();
  }

  /** As {@link Numbers#whole}, but plain digits cost no allocation. */
  long whole(int field) {
    int start = bounds[2 * field];
    int end = bounds[2 * field + 1];
    long value = 0;
    int at = start;
    for (; at < end && text[at] >= '0' && text[at] <= '9'; at++) {
      value = 10 * value + (text[at] - '0');
    }
    boolean plain = at == end && end > start && end - start <= MAX_FAST_DIGITS;
    return plain ? value : Numbers.whole(text(field));
  }
}
