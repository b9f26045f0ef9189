package io.maha.runtime.events;

import io.maha.runtime.Cost;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.transport.Peers;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * An LP's channels to its peers, each first in, first out. LPs send batches when they please, until
 * they {@link #meet}: then each marks its channels, and reads the others' up to their marks.
 */
final class Channels {
  /**
   * The two times that end a batch.
   *
   * @param bound between meetings, a promise that no earlier event follows; in one, the LP's next
   *     event
   * @param notice between meetings, the next event that the LP knows of; in one, its first failure
   */
  record Times(double bound, double notice) {
    static final Times NEVER = new Times(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    Times min(Times other) {
      return new Times(Math.min(bound, other.bound), Math.min(notice, other.notice));
    }
  }

  private static final byte UNMARKED = 0;

  /** The mark of an LP that has sent something with it, or has more to send. */
  private static final byte BUSY = 1;

  private static final byte QUIET = 2;

  /** Not a mark, since nobody waits for it: the batch ends with a report for a cut. */
  private static final byte REPORT = 3;

  private final Courier courier;
  private final Peers peers;
  private final CostClock clock;
  private final Consumer<Event> arrival;
  private final Times[] latest;
  private final byte[] marks;
  private final Cuts cuts;
  private boolean meetingCalled;

  Channels(Courier courier, Peers peers, CostClock clock, Consumer<Event> arrival) {
    this.courier = courier;
    this.peers = peers;
    this.clock = clock;
    this.arrival = arrival;
    latest = new Times[peers.count()];
    marks = new byte[peers.count()];
    cuts = new Cuts(peers.self(), peers.count());
    assume(Times.NEVER);
  }

  /** Acts as if every peer had just sent these times. */
  void assume(Times times) {
    Arrays.fill(latest, times);
    latest[peers.self()] = Times.NEVER;
  }

  /** The least of the times that the peers sent last. */
  Times least() {
    Times least = Times.NEVER;
    for (Times times : latest) {
      least = least.min(times);
    }
    return least;
  }

  void send(int peer, Times times) {
    send(peer, UNMARKED, times);
  }

  private void send(int peer, byte mark, Times times) {
    Encoder out = courier.seal(peer);
    out.putByte(mark);
    out.putDouble(times.bound);
    out.putDouble(times.notice);
    peers.send(peer);
  }

  private void sendAll(byte mark, Times times) {
    for (int i = 1; i < peers.count(); i++) {
      send((peers.self() + i) % peers.count(), mark, times);
    }
    peers.flush();
  }

  /** Sends all the mail, and with it this LP's part in the current cut. */
  void report(Times times) {
    cuts.add(peers.self(), times);
    sendAll(REPORT, times);
  }

  Cuts cuts() {
    return cuts;
  }

  /** Reads the batches that have come, without waiting. */
  void poll() {
    for (int peer = 0; peer < peers.count(); peer++) {
      while (peer != peers.self() && marks[peer] == UNMARKED && peers.hasBatch(peer)) {
        read(peer, peers.receive(peer));
      }
    }
  }

  /** Whether a peer waits in a meeting. */
  boolean isMeetingCalled() {
    return meetingCalled;
  }

  private void read(int peer, Decoder in) {
    courier.open(peer, in, arrival);
    byte mark = in.getByte();
    Times times = new Times(in.getDouble(), in.getDouble());
    if (mark == REPORT) {
      cuts.add(peer, times);
      return;
    }
    marks[peer] = mark;
    meetingCalled |= mark != UNMARKED;
    // The first mark comes unannounced, and its times would be taken for a promise.
    latest[peer] = mark == BUSY ? latest[peer] : times;
  }

  /**
   * Exchanges marks with all peers until a round in which none had anything to send. Nothing is in
   * flight then, so the least of the LPs' times is exact.
   *
   * @param settle deals with what has arrived, and returns this LP's times
   */
  Times meet(Supplier<Times> settle) {
    Cost interrupted = clock.switchTo(Cost.SYNCHRONIZATION);
    round(BUSY, Times.NEVER);
    Times own;
    do {
      own = settle.get();
    } while (round(isBusy() ? BUSY : QUIET, own));
    meetingCalled = false;
    clock.switchTo(interrupted);
    return own.min(least());
  }

  private boolean isBusy() {
    boolean busy = courier.isHolding();
    for (int peer = 0; peer < peers.count(); peer++) {
      busy |= courier.hasMail(peer);
    }
    return busy;
  }

  /** Returns whether any LP was busy. */
  private boolean round(byte mark, Times own) {
    sendAll(mark, own);
    boolean busy = mark == BUSY;
    for (int i = 1; i < peers.count(); i++) {
      int peer = (peers.self() + i) % peers.count();
      while (marks[peer] == UNMARKED) {
        read(peer, peers.receive(peer));
      }
      busy |= marks[peer] == BUSY;
      marks[peer] = UNMARKED;
    }
    return busy;
  }
}
