package io.maha.runtime.migration;

import io.maha.heuristics.Intentions;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * Finds the moves that one LP's own depend on: those of their partners, of those ones' partners,
 * and so on. A question goes to the LP that a move leads to. If the partner there is leaving too,
 * that LP answers and passes the question on, so each link of a chain takes one round.
 */
final class PartnerTrace {
  /** Bounds the rounds of a step. Chains this long come only from one-way rings and lines. */
  private static final int MAX_LINKS = 64;

  private static final int QUESTION = 1;
  private static final int ANSWER = 2;
  private static final int NOT_LEAVING = -1;

  private final Peers peers;
  private final Intentions own;
  private final Intentions known = new Intentions();
  private final LongSet answered = new LongOpenHashSet();
  private final Long2IntOpenHashMap moveOfEntity;

  /** For each LP, whom this one has asked about for it. This ends cycles, and spares a hub. */
  private final LongSet[] askedFor;

  private boolean hasAsked;

  private PartnerTrace(Peers peers, Intentions own) {
    this.peers = peers;
    this.own = own;
    moveOfEntity = new Long2IntOpenHashMap(own.size());
    askedFor = new LongSet[peers.count()];
    Arrays.setAll(askedFor, lp -> new LongOpenHashSet(0));
  }

  /** Called by all LPs together. Returns this LP's moves, and then those that they depend on. */
  static Intentions from(Intentions own, Peers peers) {
    return new PartnerTrace(peers, own).trace();
  }

  private Intentions trace() {
    for (int move = 0; move < own.size(); move++) {
      known.add(own.entity(move), own.partner(move), own.from(move), own.to(move));
      moveOfEntity.put(own.entity(move), move);
      askAboutPartner(move, peers.self());
    }
    for (int link = 1; exchange(link < MAX_LINKS); link++) {
      // Each round reads the questions of one link, and the answers of the one before.
    }
    return known;
  }

  private void askAboutPartner(int move, int asker) {
    if (own.to(move) != asker && askedFor[asker].add(own.partner(move))) {
      Encoder out = peers.to(own.to(move));
      out.putByte(QUESTION);
      out.putCount(asker);
      out.putCount(own.partner(move));
      hasAsked = true;
    }
  }

  /** Returns whether any LP had asked something, so that answers are on their way. */
  private boolean exchange(boolean mayAsk) {
    peers.endLists();
    for (int peer = 0; peer < peers.count(); peer++) {
      peers.to(peer).putBoolean(hasAsked);
    }
    hasAsked = false;
    peers.exchange();
    boolean anyAsked = false;
    for (int peer = 0; peer < peers.count(); peer++) {
      Decoder in = peers.from(peer);
      for (int kind = in.getByte(); kind != 0; kind = in.getByte()) {
        if (kind == QUESTION) {
          answer(in.getSize(), in.getCount(), mayAsk);
        } else {
          learn(in.getCount(), in.getCount(), peer, in.getSize());
        }
      }
      anyAsked |= in.getBoolean();
    }
    return anyAsked;
  }

  private void answer(int asker, long entity, boolean mayAsk) {
    int move = moveOfEntity.getOrDefault(entity, NOT_LEAVING);
    if (move == NOT_LEAVING) {
      return;
    }
    Encoder out = peers.to(asker);
    out.putByte(ANSWER);
    out.putCount(entity);
    out.putCount(own.partner(move));
    out.putCount(own.to(move));
    if (mayAsk) {
      askAboutPartner(move, asker);
    }
  }

  /** Chains that pass through different LPs may meet, so an answer can come twice. */
  private void learn(long entity, long partner, int from, int to) {
    if (answered.add(entity)) {
      known.add(entity, partner, from, to);
    }
  }
}
