package io.maha.runtime.metrics;

import io.maha.runtime.Cost;
import java.util.Arrays;

/** Charges each moment of one LP's time to one cost. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box on every switch.
public final class CostClock {
  private final long[] nanos = new long[Cost.values().length];
  private Cost current = Cost.STATE_UPDATE;
  private long since = System.nanoTime();

  /** Charges the time from now on to this cost, and returns the one charged until now. */
  public Cost switchTo(Cost next) {
    long now = System.nanoTime();
    Cost previous = current;
    nanos[previous.ordinal()] += now - since;
    since = now;
    current = next;
    return previous;
  }

  /** Gives a fraction of the time since the last switch to another cost. */
  public void share(Cost other, double fraction) {
    long shared = (long) ((System.nanoTime() - since) * fraction);
    nanos[other.ordinal()] += shared;
    since += shared;
  }

  public void restart() {
    Arrays.fill(nanos, 0);
    since = System.nanoTime();
  }

  public long nanos(Cost cost) {
    return nanos[cost.ordinal()];
  }

  /** The time that grows with the LP's entities: all but waiting and the costs of one-off moves. */
  public long workNanos() {
    return nanos(Cost.STATE_UPDATE)
        + nanos(Cost.LOCAL_INTERACTION)
        + nanos(Cost.REMOTE_INTERACTION)
        + nanos(Cost.HEURISTIC);
  }
}
