package io.maha.runtime;

/**
 * How a run keeps time. An event-driven run is cut into equal steps too, at whose ends it reports,
 * migrates and saves.
 *
 * @param endTime events before this time are handled
 */
public record Timeline(Synchronization synchronization, double endTime) {
  /** The spec's {@code synchronization}. */
  public enum Synchronization {
    TIME_STEPPED,
    CONSERVATIVE,
    OPTIMISTIC
  }

  public static final Timeline STEPPED = new Timeline(Synchronization.TIME_STEPPED, 0);

  public boolean isEventDriven() {
    return synchronization != Synchronization.TIME_STEPPED;
  }

  /** The time at the end of one of so many steps. */
  public double timeAfter(long step, long steps) {
    if (!isEventDriven()) {
      return (double) step;
    }
    return step == steps ? endTime : Math.min(endTime, endTime * (double) step / (double) steps);
  }
}
