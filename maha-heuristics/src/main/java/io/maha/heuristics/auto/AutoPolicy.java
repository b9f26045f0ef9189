package io.maha.heuristics.auto;

import io.maha.heuristics.Area;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reviews the workload now and then, and until the next review follows regions, follows the
 * interaction graph, or holds still. All LPs see the same figures, so all choose alike.
 */
final class AutoPolicy implements Policy {
  private static final int MAX_STEPS_BETWEEN_REVIEWS = 64;

  /** How long an entity's partners are trusted to stay the same. */
  private static final int GRAPH_HORIZON = 500;

  private final PolicyContext context;
  private final WorkloadMeter meter;
  private @Nullable Policy following;
  private long rounds;

  /** The third round is the first to have seen entities both send and receive. */
  private long nextReview = 3;

  AutoPolicy(PolicyContext context) {
    this.context = context;
    this.meter = new WorkloadMeter(context.area(), context.lp());
  }

  @Override
  public boolean prepare(Round round) {
    rounds++;
    meter.count(round);
    if (rounds == nextReview - 1) {
      meter.mark(round);
    } else if (rounds == nextReview) {
      nextReview += Math.min(rounds, MAX_STEPS_BETWEEN_REVIEWS);
      review(round, meter.review(round));
    }
    return following != null && following.prepare(round);
  }

  private void review(Round round, Workload workload) {
    if (workload.sends() == 0 || workload.interactions() == 0 || workload.entities() == 0) {
      // A lull says nothing about what is best, so the choice stands.
      return;
    }
    long stepsLeft = context.steps() - round.step();
    Optional<Area> area = context.area();
    if (area.isEmpty() || !workload.isSpatial()) {
      double breakEven = workload.breakEvenGain(Math.min(stepsLeft, GRAPH_HORIZON));
      following = breakEven < 1 ? new GraphPolicy(context.settings(), breakEven) : null;
    } else if (following instanceof RegionPolicy regions) {
      if (workload.regionsPay(area.get(), context.lps(), 0, stepsLeft)) {
        regions.review(round, workload);
      } else {
        following = null;
      }
    } else {
      boolean pays = workload.regionsPay(area.get(), context.lps(), workload.entities(), stepsLeft);
      following = pays ? new RegionPolicy(context, round, workload) : null;
    }
  }

  @Override
  public boolean countsInteractions() {
    return following != null && following.countsInteractions();
  }

  @Override
  public boolean staysAt(double x, double y) {
    return following == null || following.staysAt(x, y);
  }

  @Override
  public int destination(Resident resident) {
    return following == null ? STAY : following.destination(resident);
  }
}
