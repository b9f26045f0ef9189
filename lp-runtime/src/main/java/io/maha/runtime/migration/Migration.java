package io.maha.runtime.migration;

import io.maha.heuristics.Area;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.balance.Balancer;
import io.maha.heuristics.balance.BorderFirst;
import io.maha.heuristics.balance.Flow;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunPlan;
import io.maha.runtime.UserCode;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One LP's part in migration. Moves are proposed at the end of a step and agreed in its first
 * round. They happen in the next step, between receiving and acting, when no message is on its way
 * to the entity. In a run that never moves anything, every method does nothing.
 */
public final class Migration {
  private final RunPlan plan;
  private final Optional<Area> area;
  private final Residents residents;
  private final Peers peers;
  private final Policy policy;
  private final Tallies tallies = new Tallies();
  private final ResidentView view;
  private final Ledger ledger;
  private final Proposals proposals;

  private final Map<Integer, IntList> leavingFor = new TreeMap<>();
  private final BitSet leaving = new BitSet();
  private final BitSet arrivingFrom = new BitSet();
  private @Nullable RoundView round;
  private boolean counting;

  /** This LP's count if only the planned moves happen. Births and deaths make the difference. */
  private int expected;

  public Migration(
      RunPlan plan,
      Optional<Area> area,
      Residents residents,
      Peers peers,
      LoadMap map,
      CostClock clock) {
    this.plan = plan;
    this.area = area;
    this.residents = residents;
    this.peers = peers;
    try {
      policy =
          plan.heuristic()
              .policy(
                  new PolicyContext(
                      peers.self(),
                      peers.count(),
                      plan.seed(),
                      plan.steps(),
                      plan.migration(),
                      area));
    } catch (RuntimeException | Error e) {
      throw heuristicFailure(0, e);
    }
    view = new ResidentView(residents, tallies);
    ledger = new Ledger(plan, map, peers, clock);
    proposals = new Proposals(policy, peers);
    if (plan.balances()) {
      residents.observe(tallies);
    }
  }

  /** Called by all LPs together, once their entities are in place. */
  public void open() {
    if (plan.balances()) {
      expected = residents.count();
      ledger.open(expected);
    }
  }

  /** Where this step's interactions are to be counted, or null if nobody will look. */
  public @Nullable Tallies tallies() {
    return counting ? tallies : null;
  }

  /** Each LP's fair fraction of the entities. The array is replaced, never changed. */
  public double[] shares() {
    return ledger.shares();
  }

  /** Asks the policy, which may take rounds of its own. */
  public void propose(long step, long interactions, Outgoing outbox) {
    round = null;
    counting = false;
    if (!plan.balances() || step + 1 >= plan.migration().stopStep()) {
      return;
    }
    ledger.stepped(step, expected);
    round = new RoundView(step, interactions, outbox, residents, view, ledger, peers);
    view.setStep(step);
    proposals.clear();
    try {
      if (plan.migration().allowsMovesIn(step + 1) && policy.prepare(round)) {
        counting = policy.countsInteractions();
        proposals.collect(view, tallies, residents.slots());
      }
      proposals.share(ledger.total());
    } catch (RuntimeException | Error e) {
      throw heuristicFailure(step, e);
    }
  }

  /** Writes this LP's sections of the first round. */
  public void announce() {
    if (round == null) {
      return;
    }
    for (int peer = 0; peer < peers.count(); peer++) {
      peers.to(peer).putInt(residents.count() - expected);
    }
    expected = residents.count();
    proposals.write();
  }

  /** Reads the peers' sections of the first round, and settles who moves. */
  public void agree() {
    if (round == null) {
      return;
    }
    for (int peer = 0; peer < peers.count(); peer++) {
      ledger.change(peer, peers.from(peer).getInt());
    }
    List<Flow> wanted;
    try {
      wanted = proposals.read();
    } catch (RuntimeException | Error e) {
      throw heuristicFailure(round.step(), e);
    }
    if (!plan.migration().allowsMovesIn(round.step() + 1)) {
      return;
    }
    Balancer.Plan moves = Balancer.plan(ledger.counts(), ledger.shares(), wanted, round.step());
    for (Flow flow : moves.admitted()) {
      schedule(flow, flow.from() == peers.self() ? proposals.chosenFor(flow) : IntList.of());
    }
    for (Flow flow : moves.ordered()) {
      schedule(flow, flow.from() == peers.self() ? borderFor(flow, round) : IntList.of());
    }
  }

  private IntList borderFor(Flow flow, RoundView state) {
    BorderFirst border = new BorderFirst(area, state);
    Ranking ranking = new Ranking();
    for (int slot = leaving.nextClearBit(0);
        slot < residents.slots();
        slot = leaving.nextClearBit(slot + 1)) {
      ranking.add(slot, border.rank(view.at(slot), flow.to()));
    }
    return ranking.best(flow.entities());
  }

  private void schedule(Flow flow, IntList slots) {
    ledger.move(flow);
    if (flow.from() == peers.self()) {
      expected -= flow.entities();
      leavingFor.computeIfAbsent(flow.to(), lp -> new IntArrayList()).addAll(slots);
      slots.forEach((int slot) -> leaving.set(slot));
    } else if (flow.to() == peers.self()) {
      expected += flow.entities();
      arrivingFrom.set(flow.from());
    }
  }

  /** Sends off those that leave and are still alive, forgets them, and returns their number. */
  public int depart() {
    int before = residents.count();
    leavingFor.forEach(
        (peer, slots) -> {
          for (int i = 0; i < slots.size(); i++) {
            int slot = slots.getInt(i);
            if (residents.entity(slot) != null) {
              residents.write(slot, peers.to(peer));
              residents.vacate(slot);
            }
          }
          peers.send(peer);
        });
    leavingFor.clear();
    leaving.clear();
    peers.flush();
    return before - residents.count();
  }

  /** Waits for those that arrive, and gives them the last slots. */
  public void arrive(long step) {
    for (int peer = arrivingFrom.nextSetBit(0);
        peer >= 0;
        peer = arrivingFrom.nextSetBit(peer + 1)) {
      for (Decoder in = peers.receive(peer); in.hasMore(); ) {
        tallies.arrived(residents.read(in), step);
      }
    }
    arrivingFrom.clear();
  }

  private RunFailure heuristicFailure(long step, Throwable thrown) {
    return UserCode.failure(
        "heuristic " + plan.heuristic().name() + " failed in step " + step, thrown);
  }
}
