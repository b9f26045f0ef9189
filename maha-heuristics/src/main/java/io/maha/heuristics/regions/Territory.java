package io.maha.heuristics.regions;

import io.maha.heuristics.Area;

/** One LP's region, with a quick answer for the many points that are well inside it. */
public final class Territory {
  private static final int CELLS_PER_PITCH = 24;
  private static final int MAX_CELLS = 512;

  private static final byte UNKNOWN = 0;
  private static final byte INSIDE = 1;
  private static final byte NOT_INSIDE = 2;

  private final Regions regions;
  private final int lp;
  private final int side;
  private final double columnsPerUnit;
  private final double rowsPerUnit;
  private final byte[] cells;

  public Territory(Regions regions, int lp) {
    this.regions = regions;
    this.lp = lp;
    Area area = regions.area;
    side = (int) Math.min(MAX_CELLS, CELLS_PER_PITCH * Math.sqrt(regions.count()) + 64);
    columnsPerUnit = side / area.width();
    rowsPerUnit = side / area.height();
    cells = new byte[side * side];
  }

  /** True only well inside the region, where {@link #ownerOf} has been asked before. */
  public boolean isKnownInside(double x, double y) {
    return cells[cellOf(x, y)] == INSIDE;
  }

  /**
   * The LP whose region a point is in, or this one unless it is about the margin past the border.
   */
  public int ownerOf(double x, double y, double margin) {
    int cell = cellOf(x, y);
    if (cells[cell] == UNKNOWN) {
      cells[cell] = hasAllCorners(cell % side, cell / side) ? INSIDE : NOT_INSIDE;
    }
    return cells[cell] == INSIDE ? lp : ownerNearBorder(x, y, margin);
  }

  private int cellOf(double x, double y) {
    int column = Math.min((int) (x * columnsPerUnit), side - 1);
    int row = Math.min((int) (y * rowsPerUnit), side - 1);
    return row * side + column;
  }

  private int ownerNearBorder(double x, double y, double margin) {
    int owner = regions.regionOf(x, y);
    // Across a border, the difference in power grows by twice the distance between the sites.
    double lead = regions.power(lp, x, y) - regions.power(owner, x, y);
    return lead > 2 * regions.pitch() * margin ? owner : lp;
  }

  private boolean hasAllCorners(int column, int row) {
    for (int corner = 0; corner < 4; corner++) {
      int right = corner & 1;
      int below = corner >> 1;
      if (regions.regionOf((column + right) / columnsPerUnit, (row + below) / rowsPerUnit) != lp) {
        return false;
      }
    }
    return true;
  }
}
