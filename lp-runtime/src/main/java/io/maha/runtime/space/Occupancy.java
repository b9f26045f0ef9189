package io.maha.runtime.space;

import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where this LP's entities are, as told to the others. Every peer learns the zones. A peer learns
 * the cells only in zones near its own entities, so the detail grows with borders, not the world.
 */
final class Occupancy {
  /** Residents are nearly in spatial order, so a small cache spares most hash look-ups. */
  private static final int RECENT = 256;

  private static final int BATCH = 256;

  private final Tiling tiling;
  private final long[] recentTiles = new long[RECENT];
  private final int[] recentEntries = new int[RECENT];
  private final int[] wantedSlots = new int[BATCH];
  private final Long2IntOpenHashMap entryOfTile = new Long2IntOpenHashMap();
  private final LongArrayList tiles = new LongArrayList();
  private final LongArrayList cells = new LongArrayList();
  private final IntArrayList zoneOfEntry = new IntArrayList();
  private final ZoneSet zones = new ZoneSet();
  private final ZoneSet watched = new ZoneSet();

  // Arrays, because each resident reads one and writes the other.
  private final boolean[] occupied;
  private final byte[] wanted;

  Occupancy(Tiling tiling) {
    this.tiling = tiling;
    occupied = new boolean[tiling.zones()];
    wanted = new byte[tiling.zones()];
    entryOfTile.defaultReturnValue(-1);
  }

  /**
   * Surveys the residents, which must be compact, with their cells in the zones that peers watch.
   */
  void survey(Residents residents, BitSet watchedByPeers) {
    entryOfTile.clear();
    tiles.clear();
    cells.clear();
    zoneOfEntry.clear();
    Arrays.fill(recentTiles, -1);
    for (int zone = 0; zone < wanted.length; zone++) {
      wanted[zone] = (byte) (watchedByPeers.get(zone) ? 1 : 0);
      occupied[zone] = false;
    }
    for (int first = 0; first < residents.slots(); first += BATCH) {
      int count = noteZones(residents, first, Math.min(first + BATCH, residents.slots()));
      for (int i = 0; i < count; i++) {
        noteCell(residents.x(wantedSlots[i]), residents.y(wantedSlots[i]));
      }
    }
    zones.advance();
    watched.advance();
    for (int zone = 0; zone < occupied.length; zone++) {
      if (occupied[zone]) {
        zones.now.set(zone);
        watchAround(zone % tiling.x.zones(), zone / tiling.x.zones());
      }
    }
  }

  /** Also lists the slots whose cells are wanted, without a branch, and returns their number. */
  private int noteZones(Residents residents, int first, int end) {
    int count = 0;
    for (int slot = first; slot < end; slot++) {
      int zone = tiling.zoneOfPoint(residents.x(slot), residents.y(slot));
      occupied[zone] = true;
      wantedSlots[count] = slot;
      count += wanted[zone];
    }
    return count;
  }

  private void noteCell(double x, double y) {
    int column = tiling.x.cells().of(x);
    int row = tiling.y.cells().of(y);
    long tile = tiling.tile(column >> Tiling.TILE_SHIFT, row >> Tiling.TILE_SHIFT);
    int recent = (int) tile & (RECENT - 1);
    if (recentTiles[recent] != tile) {
      recentTiles[recent] = tile;
      recentEntries[recent] = entryOf(tile, column >> Tiling.TILE_SHIFT, row >> Tiling.TILE_SHIFT);
    }
    cells.elements()[recentEntries[recent]] |= Tiling.cellBit(column, row);
  }

  private int entryOf(long tile, int column, int row) {
    int entry = entryOfTile.get(tile);
    if (entry < 0) {
      entry = tiles.size();
      entryOfTile.put(tile, entry);
      tiles.add(tile);
      cells.add(0);
      zoneOfEntry.add(tiling.zoneOfTile(column, row));
    }
    return entry;
  }

  private void watchAround(int column, int row) {
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        watched.now.set(tiling.zone(column + dx, row + dy));
      }
    }
  }

  /** The zones for which this LP asked for detail in the step before, and now gets it. */
  BitSet detailedZones() {
    return watched.before;
  }

  void write(Encoder out, BitSet watchedByPeer) {
    zones.writeChanges(out);
    watched.writeChanges(out);
    for (int entry = 0; entry < tiles.size(); entry++) {
      if (watchedByPeer.get(zoneOfEntry.getInt(entry))) {
        out.putCount(tiles.getLong(entry) + 1);
        out.putLong(cells.getLong(entry));
      }
    }
    out.putCount(0);
  }
}
