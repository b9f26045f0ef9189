package io.maha.heuristics.papers;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Bononi, D'Angelo and Donatiello 2003, section 3.2. Counts run from an entity's arrival, and each
 * entity has its own threshold, which keeps two partners from swapping places together.
 */
public final class Gaia implements Heuristic {
  @Override
  public String name() {
    return "gaia";
  }

  @Override
  public String description() {
    return "Moves an entity once its traffic since arrival passes a threshold of its own";
  }

  @Override
  public Policy policy(PolicyContext context) {
    return resident -> destination(resident, context.settings(), context.seed());
  }

  private static int destination(Resident resident, MigrationSettings settings, long seed) {
    if (resident.remote() == 0 || resident.stepsSinceArrival() <= settings.cooldown()) {
      return Policy.STAY;
    }
    int busiest = resident.busiestLp();
    double threshold = threshold(settings.factor(), seed, resident.id());
    return resident.remoteFrom(busiest) > threshold * resident.local() ? busiest : Policy.STAY;
  }

  /** The paper gives only the mean. This is uniform from half of it to one and a half. */
  static double threshold(double mean, long seed, long id) {
    long hash = HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 1) + id);
    return mean * (0.5 + (hash >>> 11) * 0x1.0p-53);
  }
}
