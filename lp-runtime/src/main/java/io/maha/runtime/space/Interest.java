package io.maha.runtime.space;

import io.maha.model.World;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Which other LPs may have entities near a point. It never misses one. Where a peer has told only
 * its zones, the peer counts as being all over them.
 */
public final class Interest {
  private static final int END = -1;

  /** A range that covers more tiles than this is matched by zones alone. */
  private static final int MAX_TILES = 64;

  private final Space space;
  private final Tiling tiling;
  private final Occupancy own;
  private final BitSet[] zonesOf;
  private final BitSet[] watchedBy;
  private final BitSet watchedByAny = new BitSet();
  private final Borderland borderland;

  // Linked lists of claims: a peer, and the cells it has in a tile.
  private final Long2IntOpenHashMap firstInTile = new Long2IntOpenHashMap();
  private final int[] firstInZone;
  private final IntArrayList claimPeers = new IntArrayList();
  private final LongArrayList claimCells = new LongArrayList();
  private final IntArrayList nextClaims = new IntArrayList();

  private final int[] found;
  private final boolean[] isFound;
  private int count;

  public Interest(World world, int lps) {
    space = Space.of(world);
    tiling = new Tiling(world);
    own = new Occupancy(tiling);
    zonesOf = new BitSet[lps];
    Arrays.setAll(zonesOf, peer -> new BitSet());
    watchedBy = new BitSet[lps];
    Arrays.setAll(watchedBy, peer -> new BitSet());
    firstInTile.defaultReturnValue(END);
    firstInZone = new int[tiling.zones()];
    Arrays.fill(firstInZone, END);
    borderland = new Borderland(world, tiling);
    found = new int[lps];
    isFound = new boolean[lps];
  }

  /** Forgets the step before, and surveys this LP's residents, which must be compact. */
  public void survey(Residents residents) {
    watchedByAny.clear();
    for (BitSet watched : watchedBy) {
      watchedByAny.or(watched);
    }
    own.survey(residents, watchedByAny);
    borderland.clear();
    firstInTile.clear();
    Arrays.fill(firstInZone, END);
    claimPeers.clear();
    claimCells.clear();
    nextClaims.clear();
  }

  public void write(int peer, Encoder out) {
    own.write(out, watchedBy[peer]);
  }

  public void read(int peer, Decoder in) {
    BitSet zones = zonesOf[peer];
    ZoneSet.readChanges(in, zones);
    ZoneSet.readChanges(in, watchedBy[peer]);
    for (int zone = zones.nextSetBit(0); zone >= 0; zone = zones.nextSetBit(zone + 1)) {
      firstInZone[zone] = claim(peer, -1L, firstInZone[zone]);
      if (!own.detailedZones().get(zone)) {
        borderland.markZone(zone);
      }
    }
    for (long tile = in.getCount() - 1; tile >= 0; tile = in.getCount() - 1) {
      long cells = in.getLong();
      firstInTile.put(tile, claim(peer, cells, firstInTile.get(tile)));
      borderland.markTile(tile, cells);
    }
  }

  /** To be called once every peer has been read, before any question. */
  public void settle() {
    borderland.widen();
  }

  private int claim(int peer, long cells, int next) {
    claimPeers.add(peer);
    claimCells.add(cells);
    nextClaims.add(next);
    return nextClaims.size() - 1;
  }

  /** A quick test, which most points pass, that no peer has an entity in range. */
  public boolean isInterior(double x, double y, double range) {
    return borderland.isClear(x, y, range);
  }

  /** Finds the peers that may have an entity in range, and returns how many there are. */
  public int find(double x, double y, double range) {
    return isInterior(x, y, range) ? 0 : search(x, y, range);
  }

  private int search(double x, double y, double range) {
    while (count > 0) {
      isFound[found[--count]] = false;
    }
    double reach = space.padded(range);
    int left = tiling.x.cells().first(x, reach);
    int right = tiling.x.cells().last(x, reach);
    int top = tiling.y.cells().first(y, reach);
    int bottom = tiling.y.cells().last(y, reach);
    long area = (right - left + 1L) * (bottom - top + 1L);
    if (area > MAX_TILES * Long.SIZE) {
      findByZone(left, right, top, bottom);
    } else {
      findByTile(left, right, top, bottom);
    }
    return count;
  }

  /** A result of the last {@link #find}. */
  public int peer(int number) {
    return found[number];
  }

  private void findByTile(int left, int right, int top, int bottom) {
    for (int row = top >> Tiling.TILE_SHIFT; row <= bottom >> Tiling.TILE_SHIFT; row++) {
      for (int column = left >> Tiling.TILE_SHIFT; column <= right >> Tiling.TILE_SHIFT; column++) {
        int zone = tiling.zoneOfTile(column, row);
        if (firstInZone[zone] != END) {
          boolean detailed = own.detailedZones().get(zone);
          collect(
              detailed ? firstInTile.get(tiling.tile(column, row)) : firstInZone[zone],
              Tiling.rowBits(row, top, bottom) & Tiling.columnBits(column, left, right));
        }
      }
    }
  }

  private void findByZone(int left, int right, int top, int bottom) {
    int columnShift = Tiling.TILE_SHIFT + tiling.x.zoneShift();
    int rowShift = Tiling.TILE_SHIFT + tiling.y.zoneShift();
    for (int row = top >> rowShift; row <= bottom >> rowShift; row++) {
      for (int column = left >> columnShift; column <= right >> columnShift; column++) {
        collect(firstInZone[tiling.zone(column, row)], -1L);
      }
    }
  }

  private void collect(int firstClaim, long cells) {
    for (int claim = firstClaim; claim != END; claim = nextClaims.getInt(claim)) {
      int peer = claimPeers.getInt(claim);
      if ((claimCells.getLong(claim) & cells) != 0 && !isFound[peer]) {
        isFound[peer] = true;
        found[count++] = peer;
      }
    }
  }
}
