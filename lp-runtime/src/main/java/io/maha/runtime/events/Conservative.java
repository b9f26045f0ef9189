package io.maha.runtime.events;

import io.maha.runtime.Cost;
import io.maha.runtime.Overhead;
import io.maha.runtime.events.Channels.Times;
import io.maha.runtime.transport.Peers;

/**
 * Chandy, Misra and Bryant's algorithm. Each batch promises that no earlier event will follow on
 * its channel, and an LP handles what lies before every promise. A batch without events is a null
 * message.
 *
 * <p>Promises alone creep over idle time by one lookahead each. So batches also tell of the
 * sender's next event, and when all of those are far off, the LPs meet and jump to the first.
 */
public final class Conservative implements Synchronizer {
  /** A meeting costs about as much as creeping this many lookaheads. */
  private static final int IDLE_LOOKAHEADS = 3;

  private static final int EVENTS_BETWEEN_CHECKS = 1 << 12;

  /** Below this many events for each peer, another promise costs more than the wait it saves. */
  private static final int EVENTS_WORTH_A_PROMISE = 8;

  private final Site site;
  private final Actors actors;
  private final Agenda agenda;
  private final Courier courier;
  private final Peers peers;
  private final Channels channels;
  private double promised;
  private long handled;
  private boolean halving;
  private boolean mayGoOn;
  private long nullMessages;

  public Conservative(Site site) {
    this.site = site;
    actors = site.actors();
    agenda = site.agenda();
    courier = site.courier();
    peers = site.peers();
    channels = new Channels(courier, peers, site.clock(), agenda::add);
  }

  @Override
  public double advanceTo(double end) {
    while (true) {
      double first =
          channels.meet(() -> new Times(agenda.nextTime(), Double.POSITIVE_INFINITY)).bound();
      if (first >= end) {
        return first;
      }
      promised = first + site.lookahead();
      channels.assume(new Times(promised, first));
      courier.drainEarliestMailed();
      while (advanceSafely(end)) {
        if (!mayGoOn) {
          peers.awaitAnyBatch();
        }
        channels.poll();
      }
    }
  }

  /** Goes as far as the promises allow. Returns false when it is time to meet. */
  private boolean advanceSafely(double end) {
    Times heard = channels.least();
    // Promising after half a lookahead leaves the peers work to do while the next is on its way.
    double safe =
        halving ? Math.min(heard.bound(), agenda.nextTime() + site.lookahead() / 2) : heard.bound();
    mayGoOn = safe < heard.bound();
    long before = handled;
    handleBefore(Math.min(safe, end));
    halving =
        peers.count() > 1 && handled - before >= (long) EVENTS_WORTH_A_PROMISE * peers.count();
    double next =
        Math.min(
            agenda.nextTime(), Math.min(courier.earliestHeld(), courier.drainEarliestMailed()));
    promise(new Times(Math.min(safe + site.lookahead(), courier.earliestHeld()), next));
    boolean idle = Math.min(next, heard.notice()) > safe + IDLE_LOOKAHEADS * site.lookahead();
    return safe < end && !idle && !channels.isMeetingCalled();
  }

  private void handleBefore(double bound) {
    site.clock().switchTo(Cost.STATE_UPDATE);
    while (agenda.nextTime() < bound) {
      Event event = agenda.take();
      agenda.forget(event);
      if (actors.handle(event)) {
        actors.committed(event);
      }
      courier.dispatchAll(actors.emitted());
      if (++handled % EVENTS_BETWEEN_CHECKS == 0) {
        site.signals().throwIfFailed();
      }
    }
    site.clock().switchTo(Cost.REMOTE_INTERACTION);
  }

  private void promise(Times times) {
    boolean further = times.bound() > promised;
    promised = times.bound();
    for (int i = 1; i < peers.count(); i++) {
      int peer = (peers.self() + i) % peers.count();
      if (further || courier.hasMail(peer)) {
        nullMessages += courier.hasEvents(peer) ? 0 : 1;
        channels.send(peer, times);
      }
    }
    peers.flush();
  }

  @Override
  public Overhead drainOverhead() {
    Overhead overhead = new Overhead(nullMessages, 0, 0, 0);
    nullMessages = 0;
    return overhead;
  }
}
