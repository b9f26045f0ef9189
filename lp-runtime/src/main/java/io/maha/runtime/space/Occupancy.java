package io.maha.runtime.space;

import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where this LP's entities are, as told to the others. Every peer learns the zones. A peer learns
 * the cells only in zones near its own entities, so the detail grows with borders, not the world.
 */
final class Occupancy {
  private final Tiling tiling;
  private final TileSet tiles;
  private final ZoneSet zones = new ZoneSet();
  private final ZoneSet watched = new ZoneSet();

  /** The zones that no peer watches and that have a resident, so further ones tell nothing new. */
  private final boolean[] settled;

  Occupancy(Tiling tiling) {
    this.tiling = tiling;
    tiles = new TileSet(tiling);
    settled = new boolean[tiling.zones()];
  }

  /**
   * Surveys the residents, which must be compact, with their cells in the zones that peers watch.
   */
  void survey(Residents residents, BitSet watchedByPeers) {
    tiles.clear();
    zones.advance();
    watched.advance();
    Arrays.fill(settled, false);
    noteAll(residents, watchedByPeers);
    watchAroundOccupied();
  }

  private void noteAll(Residents residents, BitSet watchedByPeers) {
    int slot = 0;
    while (slot < residents.slots()) {
      int zone = tiling.zoneOfPoint(residents.x(slot), residents.y(slot));
      zones.now.set(zone);
      if (watchedByPeers.get(zone)) {
        slot = tiles.addFrom(residents, slot, zone);
      } else {
        settled[zone] = true;
        slot = passSettled(residents, slot + 1);
      }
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
    tiles.write(out, watchedByPeer);
  }
}
