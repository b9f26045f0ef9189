package io.maha.runtime.space;

import io.maha.model.World;
import java.util.Arrays;

/**
 * The parts of the world that are near a peer's entities, as one word for each zone and one bit for
 * each of its 8 by 8 blocks. It is marked afresh in each step, and then widened.
 */
final class Borderland {
  private static final int SIDE = Tiling.TILE_SIDE;

  private final Tiling tiling;
  private final Cells columns;
  private final Cells rows;
  private final int zoneColumns;
  private final long[] near;
  private final long[] scratch;

  /** By how many blocks it is widened: just more than the model's range, if it names one. */
  private final int margin;

  private final double reach;

  Borderland(World world, Tiling tiling) {
    Space space = Space.of(world);
    this.tiling = tiling;
    zoneColumns = tiling.x.zones();
    // A block is a power of two of cells, so these round as the cells do.
    columns = new Cells(space.x(), SIDE * zoneColumns);
    rows = new Cells(space.y(), SIDE * tiling.y.zones());
    near = new long[tiling.zones()];
    scratch = new long[near.length];
    double block =
        0.99 * Math.min(space.x().length() / columns.count(), space.y().length() / rows.count());
    margin = world.range() > 0 ? (int) Math.min(3, 1 + world.range() / block) : 7;
    reach = margin * block;
  }

  void clear() {
    Arrays.fill(near, 0);
  }

  void markZone(int zone) {
    near[zone] = -1L;
  }

  /** Marks these cells where a block is a cell, and otherwise their whole tile. */
  void markTile(long tile, long cells) {
    int column = (int) (tile % tiling.x.tiles());
    int row = (int) (tile / tiling.x.tiles());
    int columnShift = tiling.x.zoneShift();
    int rowShift = tiling.y.zoneShift();
    int left = column * SIDE;
    int top = row * SIDE;
    near[tiling.zoneOfTile(column, row)] |=
        columnShift == 0 && rowShift == 0
            ? cells
            : Tiling.rowBits(row >> rowShift, top >> rowShift, (top + SIDE - 1) >> rowShift)
                & Tiling.columnBits(
                    column >> columnShift, left >> columnShift, (left + SIDE - 1) >> columnShift);
  }

  /** Spreads the marks by the margin. They pass over the edges of any world, which does no harm. */
  void widen() {
    for (int done = 0; done < margin; done = 2 * done + 1) {
      int blocks = Math.min(done + 1, margin - done);
      spreadSideways(blocks);
      spreadUpAndDown(blocks);
    }
  }

  private void spreadSideways(int blocks) {
    long staying = Tiling.columnBits(0, 0, SIDE - 1 - blocks);
    for (int first = 0; first < near.length; first += zoneColumns) {
      int last = first + zoneColumns - 1;
      for (int zone = first; zone <= last; zone++) {
        long own = near[zone];
        long fromLeft = (near[zone == first ? last : zone - 1] & ~staying) >>> (SIDE - blocks);
        long fromRight = (near[zone == last ? first : zone + 1] << (SIDE - blocks)) & ~staying;
        scratch[zone] =
            own | (own & staying) << blocks | ((own >>> blocks) & staying) | fromLeft | fromRight;
      }
    }
  }

  private void spreadUpAndDown(int blocks) {
    int bits = blocks * SIDE;
    int lastRow = near.length - zoneColumns;
    for (int zone = 0; zone < near.length; zone++) {
      long own = scratch[zone];
      long above = scratch[zone < zoneColumns ? zone + lastRow : zone - zoneColumns];
      long below = scratch[zone >= lastRow ? zone - lastRow : zone + zoneColumns];
      near[zone] =
          own
              | own << bits
              | own >>> bits
              | above >>> (Long.SIZE - bits)
              | below << (Long.SIZE - bits);
    }
  }

  /** True only if nothing that was marked is within range of a point inside the world. */
  boolean isClear(double x, double y, double range) {
    int column = columns.of(x);
    int row = rows.of(y);
    int zone = (row >> Tiling.TILE_SHIFT) * zoneColumns + (column >> Tiling.TILE_SHIFT);
    return range < reach && (near[zone] & Tiling.cellBit(column, row)) == 0;
  }
}
