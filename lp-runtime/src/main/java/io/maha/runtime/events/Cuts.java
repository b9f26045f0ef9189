package io.maha.runtime.events;

import io.maha.runtime.events.Channels.Times;
import org.jspecify.annotations.Nullable;

/**
 * Finds the global virtual time without stopping anyone, after Mattern. Each LP, when it pleases,
 * tells all the others the earliest time of what it has pending and of what it has sent since it
 * last told them. One such report from each makes a cut, and the least of them is a GVT.
 *
 * <p>An LP reports again only when it has the whole cut. Channels keep their order, so it has then
 * read all that was sent before that cut, and whatever is still in flight is in a later report.
 */
final class Cuts {
  private final int self;

  /** For each LP, how many of its reports have come and not been taken: at most two. */
  private final int[] reports;

  private Times current = Times.NEVER;
  private Times next = Times.NEVER;

  Cuts(int self, int lps) {
    this.self = self;
    reports = new int[lps];
  }

  void add(int lp, Times report) {
    if (reports[lp]++ == 0) {
      current = current.min(report);
    } else {
      next = next.min(report);
    }
  }

  boolean hasOwnReport() {
    return reports[self] > 0;
  }

  /** The least times of the current cut, or null while a report is missing. */
  @Nullable Times take() {
    for (int count : reports) {
      if (count == 0) {
        return null;
      }
    }
    for (int lp = 0; lp < reports.length; lp++) {
      reports[lp]--;
    }
    Times least = current;
    current = next;
    next = Times.NEVER;
    return least;
  }
}
