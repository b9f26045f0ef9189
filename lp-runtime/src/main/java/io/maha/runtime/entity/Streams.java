package io.maha.runtime.entity;

/**
 * The arithmetic behind random streams and spawned ids. Every digest depends on it, so it must
 * never change.
 *
 * <p>A stream is SplitMix64 (Steele, Lea and Flood 2014), whose 8 bytes of state travel with the
 * entity. The id is mixed into each output, so two entities differ even if their states meet.
 */
public final class Streams {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
  private static final long ID_MULTIPLIER = 0xD1342543DE82EF95L;
  private static final long SPAWNED = 1L << 62;

  private Streams() {}

  static long initialState(long seed, long id) {
    return mix(mix(advance(seed)) + id * GOLDEN_GAMMA);
  }

  static long advance(long state) {
    return state + GOLDEN_GAMMA;
  }

  static long output(long state, long id) {
    return mix(state ^ (id * ID_MULTIPLIER));
  }

  /** A positive id that no entity of the first population has. */
  public static long childId(long parent, long step, int serial) {
    return SPAWNED | (mix(mix(mix(advance(parent)) + step) + serial) >>> 2);
  }

  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
