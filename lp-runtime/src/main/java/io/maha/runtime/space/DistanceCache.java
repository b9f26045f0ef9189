package io.maha.runtime.space;

import io.maha.runtime.entity.Residents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Reuses symmetric distances. Once resident A has broadcast from where it stands, it is known for
 * every resident B whether A is in B's range, so B's broadcast of that range skips the test.
 */
final class DistanceCache {
  private static final int END = -1;

  private final Points points;
  private final Residents residents;

  /** For each slot, the range it has broadcast with, or NaN. */
  private double[] searchedRange = {};

  /** For each slot, a linked list of the earlier senders that reached it. */
  private int[] firstLink = {};

  private final IntArrayList linkedSenders = new IntArrayList();
  private final IntArrayList nextLinks = new IntArrayList();
  private int sender;
  private double range;

  DistanceCache(Points points, Residents residents) {
    this.points = points;
    this.residents = residents;
  }

  void reset(int count) {
    if (count > firstLink.length) {
      searchedRange = new double[points.slots.length];
      firstLink = new int[points.slots.length];
    }
    Arrays.fill(searchedRange, Double.NaN);
    Arrays.fill(firstLink, END);
    linkedSenders.clear();
    nextLinks.clear();
  }

  /** Starts a query, unless it is not a resident's first broadcast from where it stands. */
  boolean begin(long senderId, double x, double y, double queryRange) {
    int slot = residents.slotOf(senderId);
    if (slot == Residents.ABSENT) {
      return false;
    }
    sender = slot;
    int point = points.ofSlot[slot];
    range = queryRange;
    return points.xs[point] == x && points.ys[point] == y && Double.isNaN(searchedRange[sender]);
  }

  boolean knows(int slot) {
    return searchedRange[slot] == range;
  }

  /** Remembers the hits that were tested, adds those that were known, and returns the total. */
  int finish(int tested) {
    int found = tested;
    for (int link = firstLink[sender]; link != END; link = nextLinks.getInt(link)) {
      if (knows(linkedSenders.getInt(link))) {
        points.hits[found++] = linkedSenders.getInt(link);
      }
    }
    for (int i = 0; i < tested; i++) {
      int reached = points.hits[i];
      linkedSenders.add(sender);
      nextLinks.add(firstLink[reached]);
      firstLink[reached] = nextLinks.size() - 1;
    }
    searchedRange[sender] = range;
    return found;
  }
}
