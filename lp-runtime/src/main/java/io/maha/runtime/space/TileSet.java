package io.maha.runtime.space;

import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The tiles in which some residents stand, each with its occupied cells. */
final class TileSet {
  /** Residents are nearly in spatial order, so a small cache spares most hash look-ups. */
  private static final int RECENT = 256;

  private final Tiling tiling;
  private final long[] recentTiles = new long[RECENT];
  private final int[] recentEntries = new int[RECENT];
  private final Long2IntOpenHashMap entryOfTile = new Long2IntOpenHashMap();
  private final LongArrayList tiles = new LongArrayList();
  private final LongArrayList cells = new LongArrayList();
  private final IntArrayList zones = new IntArrayList();

  TileSet(Tiling tiling) {
    this.tiling = tiling;
    entryOfTile.defaultReturnValue(-1);
    clear();
  }

  void clear() {
    entryOfTile.clear();
    tiles.clear();
    cells.clear();
    zones.clear();
    Arrays.fill(recentTiles, -1);
  }

  /**
   * Adds a resident of this zone, and those after it for as long as their tiles are recent ones.
   * Returns the first slot that it has not added.
   */
  int addFrom(Residents residents, int first, int zone) {
    long tile =
        tiling.tileOfCell(
            tiling.x.cells().of(residents.x(first)), tiling.y.cells().of(residents.y(first)));
    int recent = (int) tile & (RECENT - 1);
    if (recentTiles[recent] != tile) {
      recentTiles[recent] = tile;
      recentEntries[recent] = entryOf(tile, zone);
    }
    return addInRecentTiles(residents, first);
  }

  /** A loop with no call in it, so that what it needs stays in registers. */
  private int addInRecentTiles(Residents residents, int first) {
    long[] cellsOfEntry = cells.elements();
    for (int slot = first; slot < residents.slots(); slot++) {
      int column = tiling.x.cells().of(residents.x(slot));
      int row = tiling.y.cells().of(residents.y(slot));
      long tile = tiling.tileOfCell(column, row);
      int recent = (int) tile & (RECENT - 1);
      if (recentTiles[recent] != tile) {
        return slot;
      }
      cellsOfEntry[recentEntries[recent]] |= Tiling.cellBit(column, row);
    }
    return residents.slots();
  }

  private int entryOf(long tile, int zone) {
    int entry = entryOfTile.get(tile);
    if (entry < 0) {
      entry = tiles.size();
      entryOfTile.put(tile, entry);
      tiles.add(tile);
      cells.add(0);
      zones.add(zone);
    }
    return entry;
  }

  /** Writes the tiles that lie in these zones, and then 0. */
  void write(Encoder out, BitSet wantedZones) {
    for (int entry = 0; entry < tiles.size(); entry++) {
      if (wantedZones.get(zones.getInt(entry))) {
        out.putCount(tiles.getLong(entry) + 1);
        out.putLong(cells.getLong(entry));
      }
    }
    out.putCount(0);
  }
}
