package io.maha.runtime;

import java.util.List;
import java.util.Map;

/** How one PEU's part in an attempt ended, when it did not fail. */
public sealed interface Outcome {
  /**
   * The run is complete. Only PEU 0 gets this.
   *
   * @param entities those alive at the end
   * @param maxLoad the largest LP's entity count over its fair share, at any step
   * @param steppingSeconds time in steps, without start-up, over the attempts whose work was kept
   * @param metrics a Long for a counter; for a statistic {@code name.count} and, if that is not 0,
   *     {@code name.sum}, {@code .mean}, {@code .variance}, {@code .min} and {@code .max}
   * @param lps each LP of the last attempt
   */
  record Complete(
      String digest,
      long steps,
      long entities,
      Traffic traffic,
      double maxLoad,
      double steppingSeconds,
      Map<String, Number> metrics,
      List<LpSummary> lps)
      implements Outcome {}

  /** One LP's entities at the end, and its seconds by what they were spent on. */
  record LpSummary(int lp, long entities, Map<Cost, Double> seconds) {}

  /** The run is complete, and PEU 0 has the result. */
  record Done() implements Outcome {}

  /**
   * Every PEU stopped after this step, because one was asked to.
   *
   * @param saved whether a checkpoint of the step was committed
   */
  record Stopped(long step, boolean saved) implements Outcome {}
}
