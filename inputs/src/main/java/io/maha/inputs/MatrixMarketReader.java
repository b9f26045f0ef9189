package io.maha.inputs;

import io.maha.inputs.Head.Row;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads a matrix as the graph of its entries. One that is not square is a bipartite graph. */
final class MatrixMarketReader {
  private static final Pattern BANNER = Pattern.compile("(?i)%+\\s*MatrixMarket\\W+matrix\\b(.*)");
  private static final Pattern HIDDEN_SIZES = Pattern.compile("%\\s*\\d+\\s+\\d+\\s+\\d+$");
  private static final int MAX_SIDE = 1_000_000_000;

  private final Rows rows;
  private final Edges edges;
  private final int height;
  private final int width;

  private MatrixMarketReader(Rows rows, Edges edges) {
    this.rows = rows;
    this.edges = edges;
    height = rows.whole(0, "number of rows", 1, MAX_SIDE);
    width = rows.whole(1, "number of columns", 1, MAX_SIDE);
  }

  static boolean recognises(Head head) {
    // Some collections comment the line of sizes out, which leaves an edge list.
    boolean sizesHidden =
        head.comment(HIDDEN_SIZES).isPresent() && head.rows.stream().allMatch(r -> r.width() == 2);
    return head.comment(BANNER).isPresent() && !sizesHidden;
  }

  static GraphInput read(Head head) throws IOException {
    String kind = head.comment(BANNER).map(b -> b.group(1)).orElse("").toLowerCase(Locale.ROOT);
    boolean dense = kind.contains("array");
    List<Row> body = head.numericBody();
    if (body.isEmpty() || body.get(0).width() != (dense ? 2 : 3)) {
      throw head.file.refusal(
          body.isEmpty() ? 0 : body.get(0).line(),
          "the matrix must start with its rows"
              + (dense ? " and columns" : ", columns and entries"));
    }
    Edges edges = new Edges(head.file);
    List<String> notes = head.notesAbove(body.get(0));
    try (Rows rows = head.open(body.get(0))) {
      rows.next();
      MatrixMarketReader matrix = new MatrixMarketReader(rows, edges);
      if (dense) {
        matrix.readArray(!kind.contains("general"), kind.contains("skew"));
      } else {
        matrix.readCoordinates(rows.whole(2, "number of entries", 0, Integer.MAX_VALUE));
      }
      int vertices = edges.announced(matrix.firstColumn() + matrix.width);
      if (matrix.firstColumn() > 0) {
        notes.add("The matrix is not square, so its columns are vertices that follow its rows.");
      }
      return edges.toInput(
          Format.MTX, edges.toGraph(vertices).withNames(Edges.countedFrom(1, vertices)), notes);
    }
  }

  private int firstColumn() {
    return height == width ? 0 : height;
  }

  private void readCoordinates(int entries) throws IOException {
    while (rows.next()) {
      if (rows.width() < 2) {
        throw rows.refusal("an entry needs a row and a column");
      }
      int row = rows.whole(0, "row", 1, height) - 1;
      edges.add(row, firstColumn() + rows.whole(1, "column", 1, width) - 1);
    }
    if (edges.records() != entries) {
      throw rows.refusal(
          "the matrix announces " + entries + " entries, but has " + edges.records());
    }
  }

  /** Values come by column, and a symmetric matrix has only its lower triangle. */
  private void readArray(boolean triangle, boolean skew) throws IOException {
    for (int column = 0; column < width; column++) {
      for (int row = triangle ? column + (skew ? 1 : 0) : 0; row < height; row++) {
        if (!rows.next()) {
          throw rows.refusal("the matrix ends in column " + (column + 1) + " of " + width);
        }
        if (isNonZero(0) || (rows.width() > 1 && isNonZero(1))) {
          edges.add(row, firstColumn() + column);
        }
      }
    }
    if (rows.next()) {
      throw rows.refusal("the matrix has more values than it announces");
    }
  }

  private boolean isNonZero(int field) {
    double value = Numbers.decimal(rows.text(field));
    if (Double.isNaN(value)) {
      throw rows.refusal(InputException.quote(rows.text(field)) + " is not a number");
    }
    return value != 0;
  }
}
