package io.maha.runtime.migration;

import io.maha.heuristics.Intentions;
import io.maha.heuristics.Policy;
import io.maha.heuristics.balance.BorderFirst;
import io.maha.heuristics.balance.Flow;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** The moves that one LP's policy wants in a step, and the flows that all LPs want. */
final class Proposals {
  /** A limit on an LP's moves in a step bounds the memory that a first sorting takes. */
  private static final int MIN_LIMIT = 8192;

  /** Up to this many entities, it is cheaper to show all every intention than to trace a few. */
  static final int MAX_ENTITIES_TO_GATHER = 1 << 17;

  private final Policy policy;
  private final Peers peers;
  private final Intentions own = new Intentions();
  private final IntArrayList slots = new IntArrayList();
  private final DoubleArrayList affinities = new DoubleArrayList();
  private final Intentions everyones = new Intentions();
  private final int[] perDestination;

  /** Where the last round stopped, so that the limit does not always shut out the same entities. */
  private int nextSlot;

  /** Whether intentions travel in this step's first round, in place of flows. */
  private boolean gathering;

  Proposals(Policy policy, Peers peers) {
    this.policy = policy;
    this.peers = peers;
    this.perDestination = new int[peers.count()];
  }

  void clear() {
    own.clear();
    slots.clear();
    affinities.clear();
  }

  /** Asks the policy about each resident, until as many want to leave as may in one step. */
  void collect(ResidentView view, Tallies tallies, int residents) {
    int limit = Math.max(MIN_LIMIT, residents / 16);
    int first = nextSlot < residents ? nextSlot : 0;
    collect(view, tallies, first, residents, limit);
    if (first > 0 && own.size() < limit) {
      collect(view, tallies, 0, first, limit);
    }
  }

  private void collect(ResidentView view, Tallies tallies, int from, int end, int limit) {
    int window = policy.interiorWindow();
    int slot = from;
    while (slot < end && own.size() < limit) {
      slot = window > 0 ? tallies.passInterior(slot, end) : view.passStaying(slot, end, policy);
      if (slot < end) {
        ask(view, slot++);
      }
    }
    if (window > 0) {
      tallies.forgetInterior(from, slot, window);
    }
    nextSlot = slot;
  }

  private void ask(ResidentView view, int slot) {
    int to = policy.destination(view.at(slot));
    if (to != Policy.STAY && to != peers.self()) {
      own.add(view.id(), view.partnerOn(to), peers.self(), checked(to));
      slots.add(slot);
      affinities.add(BorderFirst.affinity(view, to));
    }
    view.release();
  }

  private int checked(int lp) {
    if (lp < 0 || lp >= peers.count()) {
      throw new IllegalArgumentException("there is no LP " + lp);
    }
    return lp;
  }

  /** Called by all LPs together, once they have collected. A large run takes rounds for it. */
  void share(long allEntities) {
    gathering = policy.sharesIntentions() && allEntities <= MAX_ENTITIES_TO_GATHER;
    if (policy.sharesIntentions() && !gathering) {
      resolve(PartnerTrace.from(own, peers), 0);
    }
  }

  private void resolve(Intentions known, int firstOwn) {
    policy.resolve(known);
    for (int move = 0; move < own.size(); move++) {
      own.redirect(move, known.to(firstOwn + move));
    }
  }

  void write() {
    List<Flow> flows = gathering ? List.of() : flowsOf(own, 0, own.size());
    for (int peer = 0; peer < peers.count(); peer++) {
      Encoder out = peers.to(peer);
      if (gathering) {
        out.putCount(own.size());
        for (int move = 0; move < own.size(); move++) {
          out.putCount(own.entity(move));
          out.putCount(own.partner(move));
          out.putCount(own.to(move));
        }
      } else {
        out.putCount(flows.size());
        for (Flow flow : flows) {
          out.putCount(flow.to());
          out.putCount(flow.entities());
        }
      }
    }
  }

  /** Returns the flows that all LPs want. */
  List<Flow> read() {
    if (gathering) {
      return resolveGathered();
    }
    List<Flow> wanted = new ArrayList<>();
    for (int peer = 0; peer < peers.count(); peer++) {
      Decoder in = peers.from(peer);
      for (int left = in.getSize(); left > 0; left--) {
        wanted.add(new Flow(peer, in.getSize(), in.getSize()));
      }
    }
    return wanted;
  }

  private List<Flow> resolveGathered() {
    everyones.clear();
    int[] starts = new int[peers.count() + 1];
    for (int peer = 0; peer < peers.count(); peer++) {
      Decoder in = peers.from(peer);
      for (int left = in.getSize(); left > 0; left--) {
        everyones.add(in.getCount(), in.getCount(), peer, in.getSize());
      }
      starts[peer + 1] = everyones.size();
    }
    resolve(everyones, starts[peers.self()]);
    List<Flow> wanted = new ArrayList<>();
    for (int peer = 0; peer < peers.count(); peer++) {
      wanted.addAll(flowsOf(everyones, starts[peer], starts[peer + 1]));
    }
    return wanted;
  }

  /** Sums up a run of moves that all leave one LP. */
  private List<Flow> flowsOf(Intentions moves, int start, int end) {
    for (int move = start; move < end; move++) {
      perDestination[checked(moves.to(move))]++;
    }
    List<Flow> flows = new ArrayList<>();
    for (int move = start; move < end; move++) {
      int to = moves.to(move);
      if (perDestination[to] > 0 && to != moves.from(move)) {
        flows.add(new Flow(moves.from(move), to, perDestination[to]));
      }
      perDestination[to] = 0;
    }
    return flows;
  }

  /** The slots that fill an admitted flow from this LP: those with the most to gain. */
  IntList chosenFor(Flow flow) {
    Ranking ranking = new Ranking();
    for (int move = 0; move < own.size(); move++) {
      if (own.to(move) == flow.to()) {
        ranking.add(slots.getInt(move), affinities.getDouble(move));
      }
    }
    return ranking.best(flow.entities());
  }
}
