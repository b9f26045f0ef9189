package io.maha.runtime.messaging;

import io.maha.model.World;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.space.Interest;
import io.maha.runtime.space.Space;
import io.maha.runtime.space.SpatialIndex;
import io.maha.runtime.transport.Peers;

/**
 * Brings each message of a step to the LPs of its receivers, in two rounds. In the first, LPs tell
 * each other where their entities now are, and messages to unknown ids go to the id's home. In the
 * second, broadcasts go to the interested LPs, and homes forward to owners.
 */
public final class Router {
  private static final int HAS_UNROUTED = 1;
  private static final int HAS_NEAREST = 2;

  private final Residents residents;
  private final Peers peers;
  private final Interest interest;
  private final Directory directory;
  private final NearestSearch nearest;
  private final Waves waves;
  private int needs;

  public Router(World world, Residents residents, SpatialIndex index, Peers peers) {
    this.residents = residents;
    this.peers = peers;
    interest = new Interest(world, peers.count());
    directory = new Directory(residents, peers);
    waves = new Waves(Space.of(world), residents, interest, peers);
    nearest = new NearestSearch(index, interest, peers);
  }

  /** Writes this LP's sections of the first round. */
  public void announce(Sends sends) {
    needs = sends.added(Sends.NEAREST) > 0 ? HAS_NEAREST : 0;
    for (int send = 0; sends.added(Sends.UNROUTED) > 0 && send < sends.size(); send++) {
      if (sends.kind(send) == Sends.UNROUTED) {
        sendHome(sends, send);
      }
    }
    peers.endLists();
    directory.writeChanges();
    if (peers.count() > 1) {
      interest.survey(residents);
    }
    for (int peer = 0; peer < peers.count(); peer++) {
      if (peer != peers.self()) {
        peers.to(peer).putByte(needs);
        interest.write(peer, peers.to(peer));
      }
    }
  }

  private void sendHome(Sends sends, int send) {
    long target = sends.target(send);
    if (residents.slotOf(target) != Residents.ABSENT) {
      sends.address(send, target);
      return;
    }
    needs |= HAS_UNROUTED;
    int home = directory.homeOf(target);
    if (home != peers.self()) {
      sends.write(send, peers.to(home));
      sends.drop(send);
    }
  }

  /** Reads the peers' sections of the first round. */
  public void listen(Sends sends) {
    for (int peer = 0; peer < peers.count(); peer++) {
      sends.readList(peers.from(peer), peers.count());
    }
    directory.readChanges();
    for (int peer = 0; peer < peers.count(); peer++) {
      if (peer != peers.self()) {
        needs |= peers.from(peer).getByte();
        interest.read(peer, peers.from(peer));
      }
    }
    if (peers.count() > 1) {
      interest.settle();
    }
  }

  /** Finds the LPs of messages to ids and to the nearest, and returns the second round. */
  public Waves route(Sends sends) {
    if ((needs & HAS_UNROUTED) != 0) {
      directory.ensureBuilt();
    }
    if ((needs & HAS_NEAREST) != 0) {
      nearest.resolve(sends);
    }
    for (int send = 0; (needs & HAS_UNROUTED) != 0 && send < sends.size(); send++) {
      if (sends.kind(send) == Sends.UNROUTED) {
        forward(sends, send, sends.target(send), directory.ownerOf(sends.target(send)), peers);
      }
    }
    waves.start(sends);
    return waves;
  }

  /** Addresses a message, and hands it to its receiver's LP unless that is this one. */
  static void forward(Sends sends, int send, long target, int owner, Peers peers) {
    sends.address(send, target);
    if (owner != peers.self()) {
      if (owner != Directory.NOWHERE) {
        sends.write(send, peers.to(owner));
      }
      sends.drop(send);
    }
  }
}
