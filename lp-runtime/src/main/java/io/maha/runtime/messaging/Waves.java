package io.maha.runtime.messaging;

import io.maha.runtime.entity.Residents;
import io.maha.runtime.space.Interest;
import io.maha.runtime.space.Space;
import io.maha.runtime.transport.Peers;

/**
 * The second round of a step, which brings broadcasts to the interested LPs.
 *
 * <p>Among scattered entities nearly every LP wants every broadcast, and would hold all of the
 * world's at once. So an LP with too much to send goes through its sends in their order, a wave at
 * a time, and says how far it has come. What lies before every LP's mark can be delivered and
 * dropped. Among compact regions one wave is enough.
 */
public final class Waves {
  private static final int MIN_COPIES = 1 << 15;

  private final Residents residents;
  private final Interest interest;
  private final Peers peers;
  private final SendOrder order;
  private final Sends waiting = new Sends();
  private Sends own = new Sends();

  /** Where sends gather for delivery: among this LP's own, if those all leave in the first wave. */
  private Sends inbox = own;

  private boolean sorted;
  private int copiesPerWave;
  private long lastBroadcasts;
  private long lastCopies;
  private int next;
  private int end;
  private int mark;

  Waves(Space space, Residents residents, Interest interest, Peers peers) {
    this.residents = residents;
    this.interest = interest;
    this.peers = peers;
    this.order = new SendOrder(space);
  }

  /** Starts on this LP's sends, of which those to ids have been addressed or handed on. */
  void start(Sends sends) {
    own = sends;
    copiesPerWave = Math.max(MIN_COPIES, residents.count() / 2);
    double copiesEach =
        lastBroadcasts == 0 ? peers.count() - 1 : (double) lastCopies / (double) lastBroadcasts;
    lastBroadcasts = sends.added(Sends.BROADCAST);
    lastCopies = 0;
    sorted = (double) lastBroadcasts * copiesEach > copiesPerWave;
    inbox = sorted ? waiting : own;
    next = 0;
    mark = 0;
    end = sorted ? order.sort(sends) : sends.size();
  }

  /** Exchanges a wave, and returns what this LP holds. The caller drops what it delivers. */
  public Sends next() {
    if (peers.count() == 1) {
      mark = SendOrder.END;
      return inbox;
    }
    if (sorted || mark > 0) {
      inbox.compact();
    }
    int ownMark = sorted ? writeSortedWave() : writeAll();
    peers.endLists();
    for (int peer = 0; peer < peers.count(); peer++) {
      peers.to(peer).putCount(ownMark);
    }
    peers.exchange();
    mark = SendOrder.END;
    for (int peer = 0; peer < peers.count(); peer++) {
      inbox.readList(peers.from(peer), peers.count());
      mark = Math.min(mark, peers.from(peer).getSize());
    }
    return inbox;
  }

  /** Every send with a lower code has arrived. {@link SendOrder#END} after the last wave. */
  public int mark() {
    return mark;
  }

  private int writeSortedWave() {
    for (long limit = lastCopies + copiesPerWave; next < end; next++) {
      if (lastCopies >= limit) {
        return order.codeAt(next);
      }
      write(order.at(next));
      inbox.add(own, order.at(next));
    }
    return SendOrder.END;
  }

  private int writeAll() {
    for (next = passInterior(next); next < end; next = passInterior(next + 1)) {
      write(next);
    }
    return SendOrder.END;
  }

  /** A loop with no call in it, so that what it needs stays in registers. */
  private int passInterior(int first) {
    int send = first;
    while (send < end && !mayLeave(send)) {
      send++;
    }
    return send;
  }

  private boolean mayLeave(int send) {
    return own.kind(send) == Sends.BROADCAST
        && !interest.isInterior(own.x(send), own.y(send), own.range(send));
  }

  private void write(int send) {
    if (own.kind(send) == Sends.BROADCAST) {
      int interested = interest.find(own.x(send), own.y(send), own.range(send));
      for (int i = 0; i < interested; i++) {
        own.write(send, peers.to(interest.peer(i)));
      }
      lastCopies += interested;
    }
  }
}
