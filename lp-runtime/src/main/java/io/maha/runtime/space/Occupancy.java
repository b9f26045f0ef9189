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

  private final Tiling tiling;
  private final long[] recentTiles = new long[RECENT];
  private final int[] recentEntries = new int[RECENT];
  private final Long2IntOpenHashMap entryOfTile = new Long2IntOpenHashMap();
  private final LongArrayList tiles = new LongArrayList();
  private final LongArrayList cells = new LongArrayList();
  private final IntArrayList zoneOfEntry = new IntArrayList();
  private final ZoneSet zones = new ZoneSet();
  private final ZoneSet watched = new ZoneSet();

  /** The zones in which peers want the cells. */
  private final boolean[] wanted;

  /** The other zones in which a resident has been seen, so that further ones tell nothing new. */
  private final boolean[] settled;

  Occupancy(Tiling tiling) {
    this.tiling = tiling;
    wanted = new boolean[tiling.zones()];
    settled = new boolean[tiling.zones()];
    entryOfTile.defaultReturnValue(-1);
  }

  /**
   * Surveys the residents, which must be compact, with their cells in the zones that peers watch.
   */
  void survey(Residents residents, BitSet watchedByPeers) {
    startStep(watchedByPeers);
    noteAll(residents);
    watchAroundOccupied();
  }

  private void startStep(BitSet watchedByPeers) {
    entryOfTile.clear();
    tiles.clear();
    cells.clear();
    zoneOfEntry.clear();
    zones.advance();
    watched.advance();
    Arrays.fill(recentTiles, -1);
    Arrays.fill(settled, false);
    for (int zone = 0; zone < wanted.length; zone++) {
      wanted[zone] = watchedByPeers.get(zone);
    }
  }

  private void noteAll(Residents residents) {
    int slot = 0;
    while (slot < residents.slots()) {
      slot = passSettled(residents, noteRun(residents, slot));
    }
  }

  /** A loop with no call and no store in it, which most residents do not leave. */
  private int passSettled(Residents residents, int first) {
    int slot = first;
    while (slot < residents.slots()
        && settled[tiling.zoneOfPoint(residents.x(slot), residents.y(slot))]) {
      slot++;
    }
    return slot;
  }

  /** Notes residents up to one whose cell no peer wants, and returns the slot after that one. */
  private int noteRun(Residents residents, int first) {
    for (int slot = first; slot < residents.slots(); slot++) {
      int column = tiling.x.cells().of(residents.x(slot));
      int row = tiling.y.cells().of(residents.y(slot));
      int zone = tiling.zoneOfCell(column, row);
      if (!wanted[zone]) {
        settled[zone] = true;
        zones.now.set(zone);
        return slot + 1;
      }
      noteCell(column, row);
    }
    return residents.slots();
  }

  private void noteCell(int column, int row) {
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
      int zone = tiling.zoneOfTile(column, row);
      zoneOfEntry.add(zone);
      zones.now.set(zone);
    }
    return entry;
  }

  private void watchAroundOccupied() {
    for (int zone = zones.now.nextSetBit(0); zone >= 0; zone = zones.now.nextSetBit(zone + 1)) {
      watchAround(zone % tiling.x.zones(), zone / tiling.x.zones());
    }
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
