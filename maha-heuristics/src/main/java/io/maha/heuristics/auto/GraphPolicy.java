package io.maha.heuristics.auto;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.Policy;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Label propagation on the interaction graph. An entity moves only on a lead that chance does not
 * explain and that repays the move, so random traffic moves almost nobody.
 */
final class GraphPolicy implements Policy {
  /** Entities take turns, so that two partners seldom swap places. A power of two. */
  private static final int TURNS = 8;

  /** An entity is tested again and again, against each LP, so chance reaches three too often. */
  private static final int DEVIATIONS = 4;

  private static final int WINDOWS_REMEMBERED = 32;

  private final MigrationSettings settings;
  private final double breakEvenGain;
  private long step;

  GraphPolicy(MigrationSettings settings, double breakEvenGain) {
    this.settings = settings;
    this.breakEvenGain = breakEvenGain;
  }

  @Override
  public boolean prepare(Round round) {
    step = round.step();
    return true;
  }

  @Override
  public int destination(Resident resident) {
    if (((HashCommon.mix(resident.id()) + step) & (TURNS - 1)) != 0) {
      return STAY;
    }
    double total = (double) resident.local() + resident.remote();
    if (total > (double) WINDOWS_REMEMBERED * settings.window()) {
      resident.forgetInteractions();
    }
    int busiest = resident.busiestLp();
    if (busiest == STAY || resident.stepsSinceArrival() <= settings.cooldown()) {
      return STAY;
    }
    double there = resident.remoteFrom(busiest);
    double lead = there - resident.local();
    boolean beyondChance = lead > DEVIATIONS * Math.sqrt(there + resident.local());
    return beyondChance && lead > breakEvenGain * total ? busiest : STAY;
  }
}
