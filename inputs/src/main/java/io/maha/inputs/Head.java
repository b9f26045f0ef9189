package io.maha.inputs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first rows and comments of a text file, by which its format and its separator are told. */
final class Head {
  /** How many titles, headers and counts may stand above the data. */
  static final int MAX_PREAMBLE = 12;

  private static final int ROWS = 200;
  private static final int CHARACTERS = 1 << 20;
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)[#%/]+\\s*format\\s*:\\s*([a-z2]+)(-[23]d)?[\\s,;]*");

  /** The start of a row whose later commas or tabs do not make it CSV: {@code 1 2 0,5}. */
  private static final Pattern BLANK_SEPARATED =
      Pattern.compile("(?s)[-+.,\\d]+\\s+[-+.,\\d]+(\\s.*)?|.*\\s\\{.*");

  record Row(long line, String text, List<String> fields) {
    int width() {
      return fields.size();
    }

    boolean all(Predicate<String> condition) {
      return fields.stream().allMatch(condition);
    }

    boolean startsWithTwo(Predicate<String> condition) {
      return width() >= 2 && condition.test(fields.get(0)) && condition.test(fields.get(1));
    }
  }

  final TextFile file;
  final char separator;

  /** Those that are neither blank nor comments. */
  final List<Row> rows;

  private final List<String> comments = new ArrayList<>();

  Head(TextFile file) throws IOException {
    this.file = file;
    List<Row> unsplit = readLines();
    separator = separatorOf(unsplit.stream().map(Row::text).toList());
    rows =
        unsplit.stream()
            .map(row -> new Row(row.line(), row.text(), Fields.of(row.text(), separator)))
            .filter(row -> row.width() > 0)
            .toList();
  }

  private List<Row> readLines() throws IOException {
    List<Row> read = new ArrayList<>();
    try (Lines lines = new Lines(file)) {
      long characters = 0;
      while (read.size() < ROWS && (characters < CHARACTERS || read.size() < 3) && lines.next()) {
        if (lines.isComment()) {
          if (comments.size() < ROWS && lines.end() - lines.start() < CHARACTERS / ROWS) {
            comments.add(lines.text().strip());
          }
        } else if (!lines.isEmpty()) {
          read.add(new Row(lines.number(), lines.text(), List.of()));
          characters += lines.end() - lines.start();
        }
      }
    }
    return read;
  }

  /** The later lines decide, since titles come first. */
  private static char separatorOf(List<String> all) {
    List<String> lines = all.subList(Math.min(all.size() / 2, MAX_PREAMBLE), all.size());
    for (char candidate : new char[] {'\t', ';', '|', ','}) {
      if (2 * lines.stream().filter(line -> separates(candidate, line)).count() > lines.size()) {
        return candidate;
      }
    }
    return Fields.BLANKS;
  }

  private static boolean separates(char candidate, String line) {
    List<String> fields = Fields.of(line, candidate);
    if (fields.size() < 2) {
      return fields.isEmpty() || line.endsWith(String.valueOf(candidate));
    }
    if (BLANK_SEPARATED.matcher(fields.get(0)).matches()) {
      return false;
    }
    // Among numbers, tabs and spaces are mixed freely. Decimal commas may be among them.
    List<String> words = Fields.of(line, Fields.BLANKS);
    boolean numbers = words.size() > 1 && words.stream().allMatch(Head::isBareNumber);
    return !numbers;
  }

  private static boolean isBareNumber(String word) {
    return !word.endsWith(",") && !word.startsWith(",") && Numbers.isDecimal(word);
  }

  /** The rows from the first that meets a condition, if only a preamble is above it. */
  List<Row> from(Predicate<Row> condition) {
    for (int i = 0; i < Math.min(rows.size(), MAX_PREAMBLE + 1); i++) {
      if (condition.test(rows.get(i))) {
        return rows.subList(i, rows.size());
      }
    }
    return List.of();
  }

  /** The rows from the first that starts with two numbers. */
  List<Row> numericBody() {
    return from(row -> row.startsWithTwo(Numbers::isDecimal));
  }

  /** Streams the file from this row on. */
  Rows open(Row first) throws IOException {
    return new Rows(file, separator, first.line());
  }

  /** A list for a reader's notes, which says what was skipped above this row. */
  List<String> notesAbove(Row first) {
    List<String> notes = file.newNotes();
    for (Row row : rows.subList(0, rows.indexOf(first))) {
      notes.add(
          "Line %s was skipped as a title, header or count: %s."
              .formatted(row.line(), InputException.quote(row.text())));
    }
    return notes;
  }

  /** The first comment that a pattern matches from its start. */
  Optional<Matcher> comment(Pattern pattern) {
    return comments.stream().map(pattern::matcher).filter(Matcher::lookingAt).findFirst();
  }

  /** The format that a comment such as {@code # format: metis} names. */
  Optional<Format> declaredFormat() {
    return comments.stream()
        .map(DECLARATION::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1).toLowerCase(Locale.ROOT))
        .flatMap(word -> Arrays.stream(Format.values()).filter(f -> f.word().equals(word)))
        .findFirst();
  }

  /** How to settle a doubt, for a refusal. */
  static String declaring(String word) {
    return "add the first line \"# format: " + word + "\"";
  }
}
