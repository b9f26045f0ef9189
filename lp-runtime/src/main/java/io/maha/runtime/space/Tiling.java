package io.maha.runtime.space;

import io.maha.model.World;

/**
 * The cells in which LPs tell each other where their entities are. A tile is 8 by 8 cells, one bit
 * each. A zone is a block of tiles, and a world has at most 32 by 32 zones.
 */
final class Tiling {
  static final int TILE_SHIFT = 3;
  static final int TILE_SIDE = 1 << TILE_SHIFT;
  private static final int MAX_ZONES_PER_AXIS = 32;
  private static final long FIRST_COLUMN = 0x0101010101010101L;

  /** One axis: its cells, in a whole number of zones of a power of two of tiles. */
  record Line(Cells cells, int tiles, int zones, int zoneShift) {
    static Line of(Axis axis, double cellSize) {
      int wanted = Math.max(1, Cells.fitting(axis, cellSize) / TILE_SIDE);
      int zoneShift = 0;
      while (wanted >> zoneShift > MAX_ZONES_PER_AXIS) {
        zoneShift++;
      }
      int zones = wanted >> zoneShift;
      int tiles = zones << zoneShift;
      return new Line(new Cells(axis, tiles * TILE_SIDE), tiles, zones, zoneShift);
    }
  }

  final Line x;
  final Line y;

  // A zone is a power of two of cells, so these round as the cells do.
  private final Cells zoneColumns;
  private final Cells zoneRows;

  Tiling(World world) {
    Space space = Space.of(world);
    double cellSize = Math.max(world.range() / 2, space.spacing(world.entities()));
    x = Line.of(space.x(), cellSize);
    y = Line.of(space.y(), cellSize);
    zoneColumns = new Cells(space.x(), x.zones);
    zoneRows = new Cells(space.y(), y.zones);
  }

  int zones() {
    return x.zones * y.zones;
  }

  long tile(int column, int row) {
    return (long) Cells.wrap(row, y.tiles) * x.tiles + Cells.wrap(column, x.tiles);
  }

  /** For a cell inside the world. */
  long tileOfCell(int column, int row) {
    return (long) (row >> TILE_SHIFT) * x.tiles + (column >> TILE_SHIFT);
  }

  int zone(int column, int row) {
    return Cells.wrap(row, y.zones) * x.zones + Cells.wrap(column, x.zones);
  }

  int zoneOfTile(int column, int row) {
    return zone(column >> x.zoneShift, row >> y.zoneShift);
  }

  /** For a cell inside the world. */
  int zoneOfCell(int column, int row) {
    return (row >> (TILE_SHIFT + y.zoneShift)) * x.zones + (column >> (TILE_SHIFT + x.zoneShift));
  }

  /** For a point inside the world. */
  int zoneOfPoint(double pointX, double pointY) {
    return zoneRows.of(pointY) * zoneColumns.count() + zoneColumns.of(pointX);
  }

  static long cellBit(int column, int row) {
    return 1L << ((row & 7) * TILE_SIDE + (column & 7));
  }

  /** The bits of a tile whose cells are in a span of columns. */
  static long columnBits(int tileColumn, int first, int last) {
    int from = Math.max(first - tileColumn * TILE_SIDE, 0);
    int to = Math.min(last - tileColumn * TILE_SIDE, 7);
    return ((0xFF << from) & (0xFF >> (7 - to))) * FIRST_COLUMN;
  }

  /** The bits of a tile whose cells are in a span of rows. */
  static long rowBits(int tileRow, int first, int last) {
    int from = Math.max(first - tileRow * TILE_SIDE, 0);
    int to = Math.min(last - tileRow * TILE_SIDE, 7);
    return (-1L << (from * TILE_SIDE)) & (-1L >>> ((7 - to) * TILE_SIDE));
  }
}
