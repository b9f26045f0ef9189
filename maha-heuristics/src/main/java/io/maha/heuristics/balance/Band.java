package io.maha.heuristics.balance;

/** The entity counts allowed on an LP: within 10% of its share, or next to it if that is tiny. */
public record Band(long least, long fair, long most) {
  public static final double TOLERANCE = 0.1;

  public static Band around(double share) {
    return new Band(
        (long) Math.min(Math.floor(share), Math.ceil(share * (1 - TOLERANCE))),
        Math.round(share),
        // The margin keeps the load that users see from rounding up past the limit.
        (long) Math.max(Math.ceil(share), Math.floor(share * (1 + TOLERANCE) - 1e-6)));
  }

  public boolean holds(long count) {
    return count >= least && count <= most;
  }
}
