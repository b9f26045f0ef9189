package io.maha.heuristics.placement;

import it.unimi.dsi.fastutil.HashCommon;

/** A seeded permutation that needs no table, so an LP can list its own part and no more. */
public final class Shuffle {
  private static final int ROUNDS = 6;

  private final long size;
  private final long key;
  private final int halfBits;

  public Shuffle(long size, long seed) {
    this.size = size;
    this.key = HashCommon.murmurHash3(seed + 1);
    this.halfBits = (Long.SIZE - Long.numberOfLeadingZeros(size) + 1) / 2;
  }

  /** Runs a Feistel network until it lands inside the range again. */
  public long at(long index) {
    long mask = (1L << halfBits) - 1;
    long value = index;
    do {
      for (int round = 0; round < ROUNDS; round++) {
        long right = value & mask;
        long scrambled = HashCommon.murmurHash3(key + right * ROUNDS + round) & mask;
        value = (right << halfBits) | ((value >>> halfBits) ^ scrambled);
      }
    } while (value >= size);
    return value;
  }
}
