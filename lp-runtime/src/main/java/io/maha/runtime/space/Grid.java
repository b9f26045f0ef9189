package io.maha.runtime.space;

/**
 * The cells of an LP's index. A world with more cells than the LP can afford is folded onto a
 * smaller table, so memory follows the LP's share wherever its entities are. Far cells may then
 * share an entry, which costs a distance test and nothing else.
 *
 * @param width the table's columns, which divide the world's
 * @param height the table's rows, which divide the world's
 */
record Grid(Cells columns, Cells rows, int width, int height) {
  static Grid of(Space space, double cellWidth, double cellHeight, int maxEntries) {
    int columns = Cells.fitting(space.x(), cellWidth);
    int rows = Cells.fitting(space.y(), cellHeight);
    int width = columns;
    int height = rows;
    while ((long) width * height > maxEntries) {
      if (height == 1 || (width > 1 && width * cellWidth > height * cellHeight)) {
        width /= 2;
      } else {
        height /= 2;
      }
    }
    return new Grid(
        new Cells(space.x(), columns / width * width),
        new Cells(space.y(), rows / height * height),
        width,
        height);
  }

  int entries() {
    return width * height;
  }

  int entryOf(double x, double y) {
    return tableRow(rows.of(y)) * width + tableColumn(columns.of(x));
  }

  int tableColumn(int column) {
    return column < width ? column : column % width;
  }

  int tableRow(int row) {
    return row < height ? row : row % height;
  }
}
