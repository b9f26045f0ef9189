package io.maha.heuristics.auto;

import io.maha.heuristics.Area;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import io.maha.heuristics.balance.Band;
import io.maha.heuristics.regions.Census;
import io.maha.heuristics.regions.RegionFitter;
import io.maha.heuristics.regions.RegionFitter.Prices;
import io.maha.heuristics.regions.Regions;
import io.maha.heuristics.regions.Territory;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sends each entity to the LP whose region it is in. The borders stand still, so an entity moves
 * once for each real crossing. They are fitted again only when shares or the population shift.
 */
final class RegionPolicy implements Policy {
  /** Regions no longer fit when the balancer holds back this share of the entities. */
  private static final double STRANDED_LIMIT = 0.03;

  private static final int MIN_STEPS_BETWEEN_FITS = 128;

  /** An entity goes this many steps past a border before it moves, in case it turns back. */
  private static final double MARGIN_STEPS = 1;

  /** After a fit, many must move, and the balancer admits only so many at a time. */
  private static final int STEPS_TO_SETTLE = 32;

  private static final int MAX_STEPS_BETWEEN_LOOKS = 4;

  private final PolicyContext context;
  private final Area area;
  private Regions regions;
  private Territory territory;
  private double[] shares;
  private long fittedAt;
  private Workload workload;
  private double margin;
  private int outside;
  private boolean balancerMayChoose;

  /** Takes rounds of exchange, as do {@link #review} and {@link #prepare}. */
  RegionPolicy(PolicyContext context, Round round, Workload workload) {
    this.context = context;
    this.area = context.area().orElseThrow();
    this.workload = workload;
    margin = marginFor(workload);
    fit(round, Optional.empty(), context.steps());
  }

  void review(Round round, Workload latest) {
    workload = latest;
    margin = marginFor(latest);
    long stranded = round.allGather(outside).stream().mapToLong(part -> part[0]).sum();
    long age = round.step() - fittedAt;
    if (age >= MIN_STEPS_BETWEEN_FITS && stranded > STRANDED_LIMIT * latest.entities()) {
      fit(round, Optional.of(regions), age);
    }
  }

  /** LP 0 alone does the fitting, because several LPs may share a core. */
  private void fit(Round round, Optional<Regions> inUse, long expectedSteps) {
    shares = sharesOf(round);
    Census census = Census.take(area, context.lps(), round);
    Prices prices = workload.prices(area, Math.min(expectedSteps, context.steps() - round.step()));
    long[] fitted =
        context.lp() == 0
            ? new RegionFitter(census, shares).fit(inUse, prices).toLongs()
            : new long[0];
    regions = Regions.fromLongs(area, round.allGather(fitted).get(0));
    territory = new Territory(regions, context.lp());
    fittedAt = round.step();
  }

  private double marginFor(Workload measured) {
    return Math.min(MARGIN_STEPS * measured.speed(), measured.range(area) / 8);
  }

  private double[] sharesOf(Round round) {
    double[] fractions = new double[context.lps()];
    Arrays.setAll(fractions, round::share);
    return fractions;
  }

  @Override
  public boolean prepare(Round round) {
    if (!Arrays.equals(shares, sharesOf(round))) {
      fit(round, Optional.of(regions), MIN_STEPS_BETWEEN_FITS);
    }
    boolean settling = round.step() - fittedAt <= STEPS_TO_SETTLE;
    if (!settling && round.step() % stepsBetweenLooks() != 0) {
      return false;
    }
    outside = 0;
    balancerMayChoose = settling || isUneven(round);
    return true;
  }

  /** Whether an LP has gone halfway to the edge of its band. */
  private boolean isUneven(Round round) {
    long total = IntStream.range(0, shares.length).mapToLong(round::entities).sum();
    return IntStream.range(0, shares.length)
        .anyMatch(
            lp -> Math.abs(round.entities(lp) / (total * shares[lp]) - 1) > Band.TOLERANCE / 2);
  }

  /** Regions go by position, so only the balancer has a use for the counts. */
  @Override
  public boolean countsInteractions() {
    return balancerMayChoose;
  }

  /** Straying an eighth of the range costs less than looking at every entity in every step. */
  private int stepsBetweenLooks() {
    double steps = workload.range(area) / 8 / workload.speed();
    return 1 + (int) Math.min(steps, MAX_STEPS_BETWEEN_LOOKS - 1);
  }

  @Override
  public boolean staysAt(double x, double y) {
    return territory.isKnownInside(x, y);
  }

  @Override
  public int destination(Resident resident) {
    int owner = territory.ownerOf(resident.x(), resident.y(), margin);
    if (owner == context.lp() || resident.stepsSinceArrival() <= context.settings().cooldown()) {
      return STAY;
    }
    outside++;
    return owner;
  }
}
