package io.maha.inputs;

import java.io.Closeable;
import java.io.IOException;

/** A cursor over the edges of an edge list, which refuses rows that cannot be edges. */
final class EdgeRows implements Closeable {
  final Rows rows;

  private final EdgeColumns columns;
  private final boolean evenWidths;
  private int width;

  EdgeRows(Head head, EdgeColumns columns) throws IOException {
    this.rows = head.open(columns.first());
    this.columns = columns;
    this.evenWidths = !columns.hasHeader() && head.declaredFormat().isEmpty();
  }

  boolean next() throws IOException {
    if (!rows.next()) {
      return false;
    }
    if (rows.width() <= Math.max(columns.source(), columns.target())) {
      throw rows.refusal(
          "an edge needs two vertices, but the row ends at "
              + InputException.quote(rows.text(rows.width() - 1)));
    }
    // The first row may be a line of counts, and a weight may be left out.
    int now = Math.max(rows.width(), 3);
    if (evenWidths && (now > 3 || rows.line() > columns.first().line())) {
      if (width != 0 && now != width) {
        throw rows.refusal(
            "this row has %s fields, unlike those above; if each row is one edge, %s"
                .formatted(rows.width(), Head.declaring("edgelist")));
      }
      width = now;
    }
    return true;
  }

  /** The column of end 0 or end 1. */
  int column(int end) {
    return end == 0 ? columns.source() : columns.target();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
