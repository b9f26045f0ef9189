package io.maha.models.hla;

import io.maha.model.Self;
import java.util.ArrayDeque;

/**
 * One direction of a link, with its drop-tail queue. A packet's whole wait is known when it comes,
 * so a hop is a single event.
 */
final class Port {
  private final HlaFederation model;
  private final int to;

  /** When each waiting packet will start to be sent. */
  private final ArrayDeque<Double> starts = new ArrayDeque<>();

  private double busyUntil;
  private double waitedSeconds;
  private long offered;
  private long dropped;

  Port(HlaFederation model, int to) {
    this.model = model;
    this.to = to;
  }

  void offer(Self self, Signal.Packet packet) {
    Link link = model.network().between((int) self.id(), to);
    while (!starts.isEmpty() && starts.getFirst() <= self.time()) {
      starts.removeFirst();
    }
    model.queueLength.record(starts.size());
    offered++;
    double wait = Math.max(0, busyUntil - self.time());
    if (wait > 0 && starts.size() >= link.queuePackets()) {
      dropped++;
      model.drops.increment();
      return;
    }
    if (wait > 0) {
      starts.addLast(busyUntil);
      waitedSeconds += wait;
    }
    double untilSent = wait + link.secondsFor(packet.bytes());
    busyUntil = self.time() + untilSent;
    self.sendAfter(untilSent + link.delay(), to, packet);
  }

  /** The mean length of a queue is all the waiting that it saw, over the length of the run. */
  void finish(Self self) {
    double unspent = 0;
    for (double start : starts) {
      unspent += Math.max(0, start - self.time());
    }
    String name = model.network().nameOf((int) self.id(), to);
    model.queue.record(name, Math.max(0, waitedSeconds - unspent) / self.time());
    if (dropped > 0) {
      model.loss.record(name, (double) dropped / (double) offered);
    }
  }
}
