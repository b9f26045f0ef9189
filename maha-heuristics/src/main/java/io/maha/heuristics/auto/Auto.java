package io.maha.heuristics.auto;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;

/** Registers {@link AutoPolicy}. */
public final class Auto implements Heuristic {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Keeps compact regions, or follows the interaction graph, where that saves more bytes"
        + " than it costs";
  }

  @Override
  public Policy policy(PolicyContext context) {
    return new AutoPolicy(context);
  }
}
