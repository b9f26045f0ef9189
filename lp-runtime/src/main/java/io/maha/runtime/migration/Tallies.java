package io.maha.runtime.migration;

import io.maha.heuristics.Policy;
import io.maha.runtime.entity.Permutation;
import io.maha.runtime.entity.Residents;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * What each resident has received from each LP, and when it arrived. Remote counts are linked lists
 * in one pool, so an entity in the interior costs nothing for the LPs it never hears from.
 */
public final class Tallies implements Residents.Observer {
  private static final int END = 0;
  private static final long NEVER = Long.MIN_VALUE / 2;

  private int[] locals = {};
  private int[] firstLinks = {};
  private long[] arrivals = {};

  // The pool. Link 0 is END, and stays zero.
  private int[] nextLinks = new int[16];
  private int[] lps = new int[16];
  private int[] counts = new int[16];
  private int[] partnerLeads = new int[16];
  private long[] partners = new long[16];
  private int used = 1;
  private int firstFree = END;

  public void countLocal(int slot) {
    locals[slot]++;
  }

  /** The local counts by slot, for a hot loop to add to. Valid until a resident is added. */
  public int[] locals() {
    return locals;
  }

  /** Counts one message for each of the first so many slots. */
  public void countRemote(int[] slots, int count, int lp, long sender) {
    for (int i = 0; i < count; i++) {
      countRemote(slots[i], lp, sender);
    }
  }

  public void countRemote(int slot, int lp, long sender) {
    int link = linkOf(slot, lp);
    if (link == END) {
      link = newLink(slot, lp);
    }
    counts[link]++;
    // Boyer and Moore's majority vote.
    if (partnerLeads[link] == 0) {
      partners[link] = sender;
    }
    partnerLeads[link] += partners[link] == sender ? 1 : -1;
  }

  /** Passes over the slots that have heard only from this LP, and returns where it stops. */
  int passInterior(int from, int end) {
    int slot = from;
    while (slot < end && firstLinks[slot] == END) {
      slot++;
    }
    return slot;
  }

  /** Forgets the interactions of each slot that has filled its window from this LP alone. */
  void forgetInterior(int from, int end, int window) {
    for (int slot = from; slot < end; slot++) {
      // By the sign bit, so that the JIT can do many slots at once.
      locals[slot] &= ((locals[slot] - window) | -firstLinks[slot]) >> 31;
    }
  }

  int local(int slot) {
    return locals[slot];
  }

  int remote(int slot) {
    int total = 0;
    for (int link = firstLinks[slot]; link != END; link = nextLinks[link]) {
      total += counts[link];
    }
    return total;
  }

  int remoteFrom(int slot, int lp) {
    return counts[linkOf(slot, lp)];
  }

  int busiestLp(int slot) {
    int busiest = END;
    for (int link = firstLinks[slot]; link != END; link = nextLinks[link]) {
      if (counts[link] > counts[busiest]) {
        busiest = link;
      }
    }
    return busiest == END ? Policy.STAY : lps[busiest];
  }

  long partnerOn(int slot, int lp) {
    int link = linkOf(slot, lp);
    return link == END ? -1 : partners[link];
  }

  long arrival(int slot) {
    return arrivals[slot];
  }

  void arrived(int slot, long step) {
    arrivals[slot] = step;
  }

  void forget(int slot) {
    locals[slot] = 0;
    for (int link = firstLinks[slot]; link != END; link = firstLinks[slot]) {
      firstLinks[slot] = nextLinks[link];
      nextLinks[link] = firstFree;
      firstFree = link;
    }
  }

  private int linkOf(int slot, int lp) {
    int link = firstLinks[slot];
    while (link != END && lps[link] != lp) {
      link = nextLinks[link];
    }
    return link;
  }

  private int newLink(int slot, int lp) {
    int link = firstFree;
    if (link != END) {
      firstFree = nextLinks[link];
    } else {
      if (used == lps.length) {
        growPool();
      }
      link = used++;
    }
    lps[link] = lp;
    counts[link] = 0;
    partnerLeads[link] = 0;
    nextLinks[link] = firstLinks[slot];
    firstLinks[slot] = link;
    return link;
  }

  private void growPool() {
    int capacity = used + used / 4;
    nextLinks = Arrays.copyOf(nextLinks, capacity);
    lps = Arrays.copyOf(lps, capacity);
    counts = Arrays.copyOf(counts, capacity);
    partnerLeads = Arrays.copyOf(partnerLeads, capacity);
    partners = Arrays.copyOf(partners, capacity);
  }

  @Override
  public void resized(int capacity) {
    locals = Arrays.copyOf(locals, capacity);
    firstLinks = Arrays.copyOf(firstLinks, capacity);
    arrivals = Arrays.copyOf(arrivals, capacity);
  }

  @Override
  public void added(int slot) {
    forget(slot);
    arrivals[slot] = NEVER;
  }

  @Override
  public void swapped(int a, int b) {
    IntArrays.swap(locals, a, b);
    IntArrays.swap(firstLinks, a, b);
    LongArrays.swap(arrivals, a, b);
  }

  @Override
  public void reordered(Permutation permutation) {
    permutation.apply(locals);
    permutation.apply(firstLinks);
    permutation.apply(arrivals);
  }
}
