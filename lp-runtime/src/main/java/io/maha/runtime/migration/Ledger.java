package io.maha.runtime.migration;

import io.maha.heuristics.MigrationSettings.Balance;
import io.maha.heuristics.balance.Flow;
import io.maha.heuristics.balance.Shares;
import io.maha.runtime.Cost;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunPlan;
import io.maha.runtime.load.Load;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.load.SpeedMeter;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.transport.Peers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The balancer's view of every LP's load, which is the same on all LPs: the counts in the load map,
 * plus the changes since they were published.
 *
 * <p>An epoch's loads are used exactly one epoch later. That keeps the map off the step's critical
 * path, and keeps its timing out of the decisions.
 */
final class Ledger {
  /** An epoch is about this many entity-steps of a PEU, so the map is a small part of its time. */
  private static final long EPOCH_WORK = 20_000_000;

  /** Speeds are known only from the map, so a run that follows them looks more often. */
  private static final long SPEED_EPOCH_WORK = 2_000_000;

  private static final int MIN_EPOCH_STEPS = 4;
  private static final int MAX_EPOCH_STEPS = 200;

  private final RunPlan plan;
  private final LoadMap map;
  private final Peers peers;
  private final CostClock clock;
  private final Shares shares;
  private final @Nullable SpeedMeter meter;
  private final long[] counts;
  private final long[] sincePublished;
  private long epochSteps = MAX_EPOCH_STEPS;
  private @Nullable Future<List<Load>> pending;

  Ledger(RunPlan plan, LoadMap map, Peers peers, CostClock clock) {
    this.plan = plan;
    this.map = map;
    this.peers = peers;
    this.clock = clock;
    shares = new Shares(peers.count());
    meter =
        plan.migration().balance() == Balance.SPEED
            ? new SpeedMeter(clock, plan.lpsPerPeu())
            : null;
    counts = new long[peers.count()];
    sincePublished = new long[peers.count()];
  }

  /** Takes the first counts from the LPs, so that the first epochs overlap the map's start. */
  void open(int residents) {
    List<long[]> gathered = peers.allGather(residents);
    Arrays.setAll(counts, lp -> gathered.get(lp)[0]);
    long perPeu = total() / plan.peus() + 1;
    long work = meter == null ? EPOCH_WORK : SPEED_EPOCH_WORK;
    epochSteps = Math.max(MIN_EPOCH_STEPS, Math.min(MAX_EPOCH_STEPS, work / perPeu));
  }

  long[] counts() {
    return counts;
  }

  long total() {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    return total;
  }

  double[] shares() {
    return shares.fractions();
  }

  void change(int lp, long entities) {
    counts[lp] += entities;
    sincePublished[lp] += entities;
  }

  void move(Flow flow) {
    change(flow.from(), -flow.entities());
    change(flow.to(), flow.entities());
  }

  /**
   * Ends a step. At the end of an epoch, reads the last one's loads and publishes this one's.
   *
   * @param entities this LP's count, not counting changes that it has yet to report
   */
  void stepped(long step, int entities) {
    if (meter != null) {
      meter.stepped(entities);
    }
    if (step == 0 || step % epochSteps != 0) {
      return;
    }
    if (pending != null) {
      List<Load> loads = await(pending);
      Arrays.setAll(counts, lp -> loads.get(lp).entities() + sincePublished[lp]);
      if (meter != null) {
        shares.observe(loads.stream().mapToDouble(Load::speed).toArray());
      }
    }
    Arrays.fill(sincePublished, 0);
    map.publish(
        step / epochSteps, peers.self(), new Load(entities, meter == null ? 0 : meter.read()));
    pending = map.loads(step / epochSteps);
  }

  private List<Load> await(Future<List<Load>> loads) {
    Cost interrupted = clock.switchTo(Cost.SYNCHRONIZATION);
    try {
      while (true) {
        try {
          return loads.get(20, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          peers.checkAlive();
        }
      }
    } catch (ExecutionException | InterruptedException e) {
      // A map that went down with a PEU is that PEU's failure.
      peers.checkAlive();
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new RunFailure(
          RunFailure.Kind.INFRASTRUCTURE, "the load map failed: " + cause.getMessage(), cause);
    } finally {
      clock.switchTo(interrupted);
    }
  }
}
