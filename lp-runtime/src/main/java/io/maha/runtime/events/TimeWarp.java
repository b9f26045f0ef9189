package io.maha.runtime.events;

import io.maha.runtime.Cost;
import io.maha.runtime.Overhead;
import io.maha.runtime.events.Channels.Times;
import io.maha.runtime.metrics.ModelMetrics;
import io.maha.runtime.transport.Peers;
import java.util.Objects;

/**
 * Jefferson's Time Warp. An LP handles events without waiting, and its {@link History} undoes those
 * that prove too early. After a burst of work the LPs meet to find the global virtual time (GVT),
 * before which nothing can change, and commit what lies there.
 *
 * <p>Optimism has two bounds: the size of the history, and a window beyond GVT that narrows while
 * much is undone and widens while little is.
 */
public final class TimeWarp implements Synchronizer {
  private static final int BURST_EVENTS = 1024;
  private static final int MAX_HISTORY = 16 * BURST_EVENTS;
  private static final int EVENTS_BETWEEN_POLLS = 128;
  private static final int MAX_EVENTS_PER_SAVE = 16;
  private static final int FIRST_WINDOW_LOOKAHEADS = 16;
  private static final double MUCH_UNDONE = 0.2;
  private static final double LITTLE_UNDONE = 0.1;
  private static final double WINDOW_FACTOR = 1.5;

  private final Site site;
  private final Agenda agenda;
  private final Peers peers;
  private final ModelMetrics metrics;
  private final History history;
  private final Channels channels;
  private double window;

  public TimeWarp(Site site, ModelMetrics metrics) {
    this.site = site;
    this.metrics = metrics;
    agenda = site.agenda();
    peers = site.peers();
    history = new History(site, metrics);
    channels = new Channels(site.courier(), peers, site.clock(), history::arrive);
    window =
        site.lookahead() > 0
            ? FIRST_WINDOW_LOOKAHEADS * site.lookahead()
            : Double.POSITIVE_INFINITY;
  }

  @Override
  public double advanceTo(double end) {
    metrics.setSpeculating(true);
    double gvt = commit();
    while (gvt < end) {
      long undoneBefore = history.undone();
      window = Math.min(window, Math.max(site.lookahead(), 2 * (end - gvt)));
      int handled = speculate(gvt, end);
      gvt = commit();
      double undoneShare = (history.undone() - undoneBefore) / (handled + 1.0);
      adaptWindow(undoneShare, handled, end);
      // This balances saving against coasting, if a save costs as much as an event.
      history.saveEvery((int) Math.min(MAX_EVENTS_PER_SAVE, Math.sqrt(2 / undoneShare)));
    }
    history.forgetFinal();
    metrics.setSpeculating(false);
    return gvt;
  }

  /** Returns how many events it handled. Those at GVT are always allowed, so that it moves on. */
  private int speculate(double gvt, double end) {
    site.clock().switchTo(Cost.STATE_UPDATE);
    double horizon = Math.min(gvt + window, end);
    for (int handled = 0; handled < BURST_EVENTS; ) {
      double time = agenda.nextTime();
      if (time > gvt && (time >= horizon || history.size() >= MAX_HISTORY)) {
        return handled;
      }
      history.execute(agenda.take());
      if (++handled % EVENTS_BETWEEN_POLLS == 0) {
        trade();
      }
    }
    return BURST_EVENTS;
  }

  private void trade() {
    site.clock().switchTo(Cost.REMOTE_INTERACTION);
    for (int peer = 0; peer < peers.count(); peer++) {
      if (site.courier().hasMail(peer)) {
        channels.send(peer, Times.NEVER);
      }
    }
    peers.flush();
    channels.poll();
    history.settle();
    site.clock().switchTo(Cost.STATE_UPDATE);
  }

  /**
   * Finds GVT and returns it. A failure before it is real, and the LP that has the first says so.
   */
  private double commit() {
    Times all = channels.meet(this::settle);
    if (all.notice() < all.bound()) {
      history
          .firstFailure()
          .filter(failed -> failed.event.time == all.notice())
          .ifPresent(
              failed -> {
                throw Objects.requireNonNull(failed.failure);
              });
    }
    history.commitBefore(all.bound());
    return all.bound();
  }

  private Times settle() {
    history.settle();
    return new Times(
        agenda.nextTime(),
        history.firstFailure().map(failed -> failed.event.time).orElse(Double.POSITIVE_INFINITY));
  }

  private void adaptWindow(double undoneShare, int handled, double end) {
    if (undoneShare > MUCH_UNDONE) {
      window = Math.max(window / WINDOW_FACTOR, Math.max(site.lookahead(), Math.ulp(end)));
    } else if (undoneShare < LITTLE_UNDONE && handled < BURST_EVENTS) {
      window *= WINDOW_FACTOR;
    }
  }

  @Override
  public Overhead drainOverhead() {
    return history.drainOverhead();
  }
}
