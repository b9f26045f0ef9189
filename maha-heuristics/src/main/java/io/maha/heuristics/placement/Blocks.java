package io.maha.heuristics.placement;

/** Deals a run of items out to LPs in consecutive blocks, whose sizes differ by at most one. */
public record Blocks(long items, int lps) {
  /** The first item of an LP's block. For {@code lps}, the number of items. */
  public long start(int lp) {
    return items / lps * lp + items % lps * lp / lps;
  }
}
