package io.maha.runtime.messaging;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.space.Interest;
import io.maha.runtime.space.Nearest;
import io.maha.runtime.space.SpatialIndex;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the receivers of messages to the nearest entity, in two rounds. An LP finds its own best
 * candidate, and asks only the peers that may have a nearer one.
 */
final class NearestSearch {
  private final SpatialIndex index;
  private final Interest interest;
  private final Peers peers;

  // One entry for each query of this LP. The candidates are reused from step to step.
  private final IntArrayList rows = new IntArrayList();
  private final IntArrayList owners = new IntArrayList();
  private final List<Nearest> candidates = new ArrayList<>();
  private final Nearest answer = new Nearest();

  NearestSearch(SpatialIndex index, Interest interest, Peers peers) {
    this.index = index;
    this.interest = interest;
    this.peers = peers;
  }

  /** Addresses each message, and writes those for other LPs into the round that follows. */
  void resolve(Sends sends) {
    rows.clear();
    owners.clear();
    for (int send = 0; send < sends.size(); send++) {
      if (sends.kind(send) == Sends.NEAREST) {
        ask(sends, send);
      }
    }
    peers.exchange();
    for (int peer = 0; peer < peers.count(); peer++) {
      answer(peers.from(peer), peers.to(peer));
    }
    peers.exchange();
    for (int peer = 0; peer < peers.count(); peer++) {
      for (Decoder in = peers.from(peer); in.hasMore(); ) {
        int query = in.getSize();
        if (candidates.get(query).offer(in.getCount(), in.getDouble())) {
          owners.set(query, peer);
        }
      }
    }
    for (int query = 0; query < rows.size(); query++) {
      long target = candidates.get(query).id();
      int owner = target == Nearest.NOBODY ? Directory.NOWHERE : owners.getInt(query);
      Router.forward(sends, rows.getInt(query), target, owner, peers);
    }
  }

  private void ask(Sends sends, int send) {
    int query = rows.size();
    rows.add(send);
    owners.add(peers.self());
    if (query == candidates.size()) {
      candidates.add(new Nearest());
    }
    Nearest best = candidates.get(query);
    best.reset();
    index.nearest(sends.sender(send), sends.x(send), sends.y(send), Double.POSITIVE_INFINITY, best);
    double limit = Math.sqrt(best.squaredDistance());
    for (int i = interest.find(sends.x(send), sends.y(send), limit) - 1; i >= 0; i--) {
      Encoder out = peers.to(interest.peer(i));
      out.putCount(query);
      out.putCount(sends.sender(send));
      out.putDouble(sends.x(send));
      out.putDouble(sends.y(send));
      out.putDouble(limit);
    }
  }

  private void answer(Decoder in, Encoder out) {
    while (in.hasMore()) {
      int query = in.getSize();
      answer.reset();
      index.nearest(in.getCount(), in.getDouble(), in.getDouble(), in.getDouble(), answer);
      if (answer.id() != Nearest.NOBODY) {
        out.putCount(query);
        out.putCount(answer.id());
        out.putDouble(answer.squaredDistance());
      }
    }
  }
}
