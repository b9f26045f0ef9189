package io.maha.cli.check;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;

/** Keeps entities moving from LP to LP, whatever they do, to show state that does not travel. */
final class Restless implements Heuristic {
  @Override
  public String name() {
    return "restless";
  }

  @Override
  public String description() {
    return "Moves each entity on to the next LP every few steps";
  }

  @Override
  public Policy policy(PolicyContext context) {
    int next = (context.lp() + 1) % context.lps();
    return resident -> resident.stepsSinceArrival() > resident.id() % 4 ? next : Policy.STAY;
  }
}
