package io.maha.inputs;

import io.maha.inputs.Head.Row;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where the fields of a position are in a table. Other columns are not used. */
record SampleColumns(int time, int id, int x, int y) {
  static final SampleColumns USUAL = new SampleColumns(0, 1, 2, 3);

  /** Empty unless the row is a header that names all four. */
  static Optional<SampleColumns> namedBy(Row row) {
    SampleColumns columns =
        new SampleColumns(
            find(row, "t|time|timestamp"),
            find(row, "id|node|node_?id"),
            find(row, "x"),
            find(row, "y"));
    return columns.fields().allMatch(field -> field >= 0) ? Optional.of(columns) : Optional.empty();
  }

  private static int find(Row row, String names) {
    return IntStream.range(0, row.width())
        .filter(field -> row.fields().get(field).matches("(?i)" + names))
        .findFirst()
        .orElse(-1);
  }

  /** The fewest fields that a row can have. */
  int width() {
    return fields().max().orElseThrow() + 1;
  }

  private IntStream fields() {
    return IntStream.of(time, id, x, y);
  }
}
