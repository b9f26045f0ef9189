package io.maha.heuristics.papers;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;

/** The static partitioning that the papers compare with. */
public final class NoMigration implements Heuristic {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "Entities stay where they were placed";
  }

  @Override
  public Policy policy(PolicyContext context) {
    return resident -> Policy.STAY;
  }

  @Override
  public boolean migrates() {
    return false;
  }
}
