package io.maha.inputs;

import java.io.Closeable;
import java.io.IOException;

/** A cursor over the rows of a table in a text file, which skips comments. */
final class Rows implements Closeable {
  private final TextFile file;
  private final Lines lines;
  private final Fields fields;
  private final long firstLine;
  private boolean sawPoint;
  private boolean sawComma;

  Rows(TextFile file, char separator, long firstLine) throws IOException {
    this.file = file;
    this.lines = new Lines(file);
    this.fields = new Fields(separator);
    this.firstLine = firstLine;
  }

  /** Moves to the next row that is not blank. */
  boolean next() throws IOException {
    while (nextOrBlank()) {
      if (width() > 0) {
        return true;
      }
    }
    return false;
  }

  boolean nextOrBlank() throws IOException {
    while (lines.next()) {
      if (lines.number() >= firstLine && !lines.isComment()) {
        fields.split(lines.buffer(), lines.start(), lines.end());
        if (fields.isQuoteLeftOpen()) {
          throw refusal("a quote is not closed; a field cannot span lines");
        }
        return true;
      }
    }
    return false;
  }

  int width() {
    return fields.count();
  }

  long line() {
    return lines.number();
  }

  String text(int field) {
    return fields.text(field);
  }

  /** A field that names a vertex or a node. */
  String name(int field) {
    String name = text(field);
    if (name.startsWith("#")) {
      SpreadsheetCells.refuseError(name, this::refusal);
    }
    return name;
  }

  /** The field's value, or {@link Numbers#NOT_WHOLE}. */
  long whole(int field) {
    return fields.whole(field);
  }

  /** A field that must be a whole number within bounds. {@code what} names it in the refusal. */
  int whole(int field, String what, int least, int most) {
    long value = whole(field);
    if (value < least || value > most) {
      throw refusal(
          "the %s %s is not a whole number from %s to %s"
              .formatted(what, InputException.quote(text(field)), least, most));
    }
    return (int) value;
  }

  /** See {@link Numbers#measure}. A file may have decimal commas or points, but not both. */
  double measure(int field, String what) {
    String text = text(field);
    double value = Numbers.measure(text, what, file, line());
    sawPoint |= text.indexOf('.') >= 0;
    sawComma |= text.indexOf(',') >= 0;
    if (sawPoint && sawComma) {
      throw refusal(
          "numbers have both points and commas, as in "
              + InputException.quote(text)
              + "; write them with a decimal point and without thousands separators");
    }
    return value;
  }

  InputException refusal(String cause) {
    return lines.refusal(cause);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
