package io.maha.inputs;

import io.maha.inputs.Head.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where an edge list starts, and which columns hold the two ends.
 *
 * @param hasHeader whether a row above names the columns
 */
record EdgeColumns(Row first, int source, int target, boolean hasHeader) {
  private static final String ENDING = ")[ _.-]?(node|vertex)?[ _.-]?(id|name)?";
  private static final Pattern SOURCE =
      Pattern.compile("(?i):?(source|src|from|start|origin|sender" + ENDING);
  private static final Pattern TARGET =
      Pattern.compile("(?i):?(target|dst|dest|destination|to|end|receiver" + ENDING);
  private static final Pattern NUMBERED = Pattern.compile("(?i)(node|vertex|id)[ _.-]?[12ab]");

  /** Whether a header row says that this is an edge list. */
  static boolean areNamed(Head head) {
    return !head.from(EdgeColumns::namesEnds).isEmpty();
  }

  static EdgeColumns of(Head head) {
    List<Row> named = head.from(EdgeColumns::namesEnds);
    if (named.size() == 1) {
      throw head.file.refusal("has a header but no edges");
    } else if (!named.isEmpty()) {
      Row header = named.get(0);
      // R leaves the column of row names out of the header.
      int shift =
          named.get(1).text().startsWith("\"1\"") ? named.get(1).width() - header.width() : 0;
      int source = find(header, SOURCE) + Math.max(shift, 0);
      return new EdgeColumns(named.get(1), source, find(header, TARGET) + Math.max(shift, 0), true);
    }
    List<Row> indexed = head.from(row -> row.width() > 2 && row.fields().get(0).isEmpty());
    if (indexed.size() > 1 && indexed.get(1).fields().get(0).matches("[01]")) {
      // pandas and R write an unnamed column of row numbers first.
      return new EdgeColumns(indexed.get(1), 1, 2, true);
    }
    return numbered(head).orElseGet(() -> textual(head));
  }

  private static boolean namesEnds(Row row) {
    return find(row, SOURCE) >= 0 && find(row, TARGET) >= 0;
  }

  private static int find(Row row, Pattern name) {
    return IntStream.range(0, row.width())
        .filter(field -> name.matcher(row.fields().get(field)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Where vertices are numbers, any words above them are titles or a header. */
  private static Optional<EdgeColumns> numbered(Head head) {
    List<Row> body = head.numericBody();
    long numeric = body.stream().filter(row -> row.startsWithTwo(Numbers::isDecimal)).count();
    if (body.isEmpty() || numeric < 0.95 * body.size() - 1) {
      return Optional.empty();
    }
    // A row of their shape with one number is a damaged edge, which the reader will name.
    List<Row> damaged =
        head.from(
            row ->
                row.width() == body.get(0).width()
                    && row.fields().stream().limit(2).anyMatch(Numbers::isDecimal));
    return Optional.of(new EdgeColumns(damaged.get(0), 0, 1, false));
  }

  /** Among words, a title shows by its width, and a header by its words or by its third column. */
  private static EdgeColumns textual(Head head) {
    int width = commonestWidth(head.rows);
    List<Row> body = head.from(row -> row.width() >= 2 && (row.width() == width || width > 3));
    if (width < 2 || body.isEmpty()) {
      throw Detector.unknown(head.file, "is text without two columns");
    }
    Predicate<Row> weighted = row -> row.width() > 2 && Numbers.isDecimal(row.fields().get(2));
    boolean header =
        body.size() > 1
            && ((body.get(0).startsWithTwo(NUMBERED.asMatchPredicate())
                    && !body.get(1).fields().stream().anyMatch(NUMBERED.asMatchPredicate())
                    && !body.get(1).fields().get(0).matches("(?i)(node|vertex|id).*"))
                || (!weighted.test(body.get(0)) && body.stream().skip(1).allMatch(weighted)));
    return new EdgeColumns(body.get(header ? 1 : 0), 0, 1, header);
  }

  private static int commonestWidth(List<Row> rows) {
    var counts = rows.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
    int commonest = rows.get(rows.size() - 1).width();
    for (Row row : rows) {
      if (counts.getOrDefault(row.width(), 0L) > counts.getOrDefault(commonest, 0L)) {
        commonest = row.width();
      }
    }
    return commonest;
  }
}
