package io.maha.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The columns of steps.csv, averaged down to what a chart can show. */
public final class StepSeries {
  public static final String FILE = "steps.csv";

  /** The JSON of a run without steps. */
  public static final String NONE = "{}";

  private static final int MAX_POINTS = 900;

  /** One column, in buckets of steps. */
  private static final class Column {
    final String name;
    final StringJoiner values = new StringJoiner(",", "[", "]");
    double sum;
    double last;
    double greatest = Double.NEGATIVE_INFINITY;
    int count;

    Column(String name) {
      this.name = name;
    }

    void add(String cell) {
      if (!cell.isEmpty()) {
        last = Double.parseDouble(cell);
        sum += last;
        greatest = Math.max(greatest, last);
        count++;
      }
    }

    void endBucket() {
      double value =
          switch (name) {
            case "step", "time" -> last;
            // A mean would hide the peak, which is what a band is about.
            case "load" -> greatest;
            default -> sum / count;
          };
      values.add(count > 0 && Double.isFinite(value) ? String.valueOf(value) : "null");
      sum = 0;
      count = 0;
      greatest = Double.NEGATIVE_INFINITY;
    }
  }

  private StepSeries() {}

  /** An object of equally long arrays, by column name. The names are Java identifiers and dots. */
  public static String json(Path csv) throws IOException {
    long rows = Files.exists(csv) ? lineCount(csv) - 1 : 0;
    if (rows <= 0) {
      return NONE;
    }
    long bucket = (rows + MAX_POINTS - 1) / MAX_POINTS;
    try (Stream<String> whole = WholeLines.of(csv)) {
      Iterator<String> lines = whole.iterator();
      Column[] columns =
          Stream.of(lines.next().split(",", -1)).map(Column::new).toArray(Column[]::new);
      for (long row = 1; row <= rows; row++) {
        String[] cells = lines.next().split(",", -1);
        for (int i = 0; i < columns.length; i++) {
          columns[i].add(cells[i]);
          if (row % bucket == 0 || row == rows) {
            columns[i].endBucket();
          }
        }
      }
      StringJoiner json = new StringJoiner(",", "{", "}");
      for (Column column : columns) {
        json.add("\"" + column.name.replaceAll("[\"\\\\\\p{Cntrl}]", "") + "\":" + column.values);
      }
      return json.toString();
    }
  }

  private static long lineCount(Path file) throws IOException {
    try (Stream<String> lines = WholeLines.of(file)) {
      return lines.count();
    }
  }
}
