package io.maha.runtime.entity;

import io.maha.model.Entity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A new order of the slots, for one array after another. Gathering lets the cache misses overlap,
 * where swapping along the cycles waits for each in turn.
 */
public final class Permutation {
  private final int[] sources;
  private final long[] scratch;

  /** For each of the first slots, the value of slot {@code sources[i]} is to move to slot i. */
  Permutation(int[] sources, int slots) {
    this.sources = sources;
    this.scratch = new long[slots];
  }

  public void apply(long[] values) {
    for (int slot = 0; slot < scratch.length; slot++) {
      scratch[slot] = values[sources[slot]];
    }
    System.arraycopy(scratch, 0, values, 0, scratch.length);
  }

  public void apply(int[] values) {
    for (int slot = 0; slot < scratch.length; slot++) {
      scratch[slot] = values[sources[slot]];
    }
    for (int slot = 0; slot < scratch.length; slot++) {
      values[slot] = (int) scratch[slot];
    }
  }

  void apply(double[] values) {
    for (int slot = 0; slot < scratch.length; slot++) {
      scratch[slot] = Double.doubleToRawLongBits(values[sources[slot]]);
    }
    for (int slot = 0; slot < scratch.length; slot++) {
      values[slot] = Double.longBitsToDouble(scratch[slot]);
    }
  }

  /** Not for any objects: the JIT would bet on the array's type, lose, and compile this again. */
  void apply(@Nullable Entity<?>[] values) {
    @Nullable Entity<?>[] before = Arrays.copyOf(values, scratch.length);
    for (int slot = 0; slot < before.length; slot++) {
      values[slot] = before[sources[slot]];
    }
  }
}
