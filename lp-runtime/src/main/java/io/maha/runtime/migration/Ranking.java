package io.maha.runtime.migration;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Picks the slots with the highest ranks. */
final class Ranking {
  private final IntArrayList slots = new IntArrayList();
  private final DoubleArrayList ranks = new DoubleArrayList();

  void add(int slot, double rank) {
    slots.add(slot);
    ranks.add(rank);
  }

  /** At most this many. */
  IntList best(int count) {
    if (count >= slots.size()) {
      return slots;
    }
    int[] order = new int[slots.size()];
    Arrays.setAll(order, i -> i);
    DoubleArrays.radixSortIndirect(order, ranks.toDoubleArray(), true);
    IntList best = new IntArrayList(count);
    for (int i = 1; i <= count; i++) {
      best.add(slots.getInt(order[order.length - i]));
    }
    return best;
  }
}
