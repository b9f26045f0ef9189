package io.maha.heuristics.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides one step's moves. It admits as much of what the heuristic wants as leaves every LP in its
 * band, so full LPs can still swap. Where births, deaths or new shares have put an LP outside its
 * band, it orders moves of its own.
 *
 * <p>The usual path has no streams: it runs once a step, too seldom for the JIT to make them cheap.
 */
public final class Balancer {
  /**
   * The moves of one step.
   *
   * @param admitted the part of the wanted flows that may go
   * @param ordered flows for which the source LP must choose other entities
   */
  public record Plan(List<Flow> admitted, List<Flow> ordered) {
    public static final Plan NONE = new Plan(List.of(), List.of());
  }

  private final long[] before;
  private final Band[] bands;
  private final List<Flow> wanted;
  private final int[] granted;
  private final long[] inflow;
  private final long[] outflow;

  private Balancer(long[] counts, double[] shares, List<Flow> wanted) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    this.before = counts;
    this.bands = new Band[counts.length];
    for (int lp = 0; lp < bands.length; lp++) {
      bands[lp] = Band.around(total * shares[lp]);
    }
    this.wanted = wanted;
    this.granted = new int[wanted.size()];
    this.inflow = new long[counts.length];
    this.outflow = new long[counts.length];
  }

  /**
   * Plans a step.
   *
   * @param shares each LP's fair fraction of the entities
   * @param step rotates which flow is cut first, so that none always loses
   */
  public static Plan plan(long[] counts, double[] shares, List<Flow> wanted, long step) {
    Balancer balancer = new Balancer(counts, shares, wanted);
    List<Flow> admitted = balancer.admit(step);
    return new Plan(admitted, balancer.restoreBands());
  }

  private List<Flow> admit(long step) {
    for (int flow = 0; flow < granted.length; flow++) {
      grant(flow, wanted.get(flow).entities());
    }
    // Cuts only ever shrink flows, and no flow at all is always allowed, so this ends.
    boolean cutAny = true;
    while (cutAny) {
      cutAny = false;
      for (int i = 0; i < granted.length; i++) {
        cutAny |= cut((int) ((i + step) % granted.length));
      }
    }
    List<Flow> admitted = new ArrayList<>();
    for (int flow = 0; flow < granted.length; flow++) {
      if (granted[flow] > 0) {
        admitted.add(new Flow(wanted.get(flow).from(), wanted.get(flow).to(), granted[flow]));
      }
    }
    return admitted;
  }

  /** Takes from a flow its part of its destination's excess or of its source's shortfall. */
  private boolean cut(int flow) {
    int from = wanted.get(flow).from();
    int to = wanted.get(flow).to();
    long excess = after(to) - Math.max(bands[to].most(), before[to]);
    long shortfall = Math.min(bands[from].least(), before[from]) - after(from);
    if (granted[flow] == 0 || (excess <= 0 && shortfall <= 0)) {
      return false;
    }
    double fraction = Math.max((double) excess / inflow[to], (double) shortfall / outflow[from]);
    grant(flow, -(int) Math.ceil(granted[flow] * Math.min(fraction, 1)));
    return true;
  }

  private void grant(int flow, int entities) {
    granted[flow] += entities;
    outflow[wanted.get(flow).from()] += entities;
    inflow[wanted.get(flow).to()] += entities;
  }

  private List<Flow> restoreBands() {
    List<Flow> ordered = new ArrayList<>();
    // Rounding can leave an entity or two for a second pass.
    for (int known = -1; ordered.size() > known && !allInBand(); ) {
      known = ordered.size();
      pairFullestWithEmptiest(ordered);
    }
    return ordered;
  }

  private void pairFullestWithEmptiest(List<Flow> ordered) {
    int[] byLoad =
        IntStream.range(0, bands.length)
            .boxed()
            .sorted(Comparator.comparing(this::side).thenComparingLong(this::surplus))
            .mapToInt(Integer::intValue)
            .toArray();
    int emptiest = 0;
    int fullest = byLoad.length - 1;
    while (emptiest < fullest && (side(byLoad[fullest]) > 0 || side(byLoad[emptiest]) < 0)) {
      int from = byLoad[fullest];
      int to = byLoad[emptiest];
      long spare =
          Math.min(
              side(from) > 0 ? surplus(from) : after(from) - bands[from].least(),
              before[from] - outflow[from]);
      long room = side(to) < 0 ? -surplus(to) : bands[to].most() - after(to);
      int entities = (int) Math.min(spare, room);
      if (entities > 0) {
        ordered.add(new Flow(from, to, entities));
        outflow[from] += entities;
        inflow[to] += entities;
      }
      fullest -= spare <= room ? 1 : 0;
      emptiest += room <= spare ? 1 : 0;
    }
  }

  private boolean allInBand() {
    for (int lp = 0; lp < bands.length; lp++) {
      if (!isInBand(lp)) {
        return false;
      }
    }
    return true;
  }

  private boolean isInBand(int lp) {
    return bands[lp].holds(after(lp));
  }

  /** 1 above the band, -1 below it, 0 inside. */
  private int side(int lp) {
    return isInBand(lp) ? 0 : Long.signum(surplus(lp));
  }

  private long surplus(int lp) {
    return after(lp) - bands[lp].fair();
  }

  private long after(int lp) {
    return before[lp] + inflow[lp] - outflow[lp];
  }
}
