package io.maha.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text in columns, each as wide as its widest cell. */
final class Table {
  private static final String GAP = "  ";

  private Table() {}

  /** A label and its value on each line. */
  static String of(Map<String, String> rows) {
    return of(rows.entrySet().stream().map(row -> List.of(row.getKey(), row.getValue())).toList());
  }

  static String of(List<List<String>> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    String format =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1))
            .mapToObj(width -> "%-" + width + "s")
            .collect(Collectors.joining(GAP));
    return rows.stream()
        .map(row -> format.formatted(row.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
