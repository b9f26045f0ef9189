package io.maha.runtime.events;

import io.maha.runtime.Cost;
import io.maha.runtime.Overhead;
import io.maha.runtime.events.Channels.Times;
import io.maha.runtime.metrics.ModelMetrics;
import io.maha.runtime.transport.Peers;
import java.util.Objects;

/**
 * Jefferson's Time Warp. An LP handles events without waiting, and its {@link History} undoes those
 * that prove too early. Between bursts of work it trades mail and takes part in {@link Cuts}, which
 * find the global virtual time (GVT). Nothing before that can change, so it is committed.
 *
 * <p>Optimism has two bounds: the size of the history, and a window beyond GVT that narrows while
 * much is undone and widens while little is.
 */
public final class TimeWarp implements Synchronizer {
  private static final int BURST_EVENTS = 128;
  private static final int EVENTS_PER_COMMIT = 512;
  private static final int MAX_HISTORY = 16_384;
  private static final int MAX_EVENTS_PER_SAVE = 16;
  private static final int FIRST_WINDOW_LOOKAHEADS = 16;
  private static final double MUCH_UNDONE = 0.1;
  private static final double LITTLE_UNDONE = 0.05;
  private static final double WINDOW_FACTOR = 1.5;

  private final Site site;
  private final Agenda agenda;
  private final Peers peers;
  private final ModelMetrics metrics;
  private final History history;
  private final Channels channels;

  /** A report goes to every peer, so there is more work between two the more peers there are. */
  private final int burstsPerReport;

  private double window;
  private int handledSinceCommit;

  /** Whether a bound on optimism has kept this LP from an event since the last commit. */
  private boolean heldBack;

  public TimeWarp(Site site, ModelMetrics metrics) {
    this.site = site;
    this.metrics = metrics;
    agenda = site.agenda();
    peers = site.peers();
    history = new History(site, metrics);
    channels = new Channels(site.courier(), peers, site.clock(), history::arrive);
    burstsPerReport = Math.min(peers.count() - 1, EVENTS_PER_COMMIT / BURST_EVENTS);
    window =
        site.lookahead() > 0
            ? FIRST_WINDOW_LOOKAHEADS * site.lookahead()
            : Double.POSITIVE_INFINITY;
  }

  @Override
  public double advanceTo(double end) {
    metrics.setSpeculating(true);
    double gvt = meet();
    if (gvt < end) {
      double widest = Math.max(site.lookahead(), 2 * (end - gvt));
      while (gvt < end) {
        gvt = speculateUntilCut(gvt, end);
        if (handledSinceCommit >= EVENTS_PER_COMMIT || heldBack) {
          history.commitBefore(gvt);
          adapt(widest, end);
        }
      }
      // Later events may still be in flight.
      gvt = meet();
    }
    history.commitBefore(gvt);
    history.forgetFinal();
    metrics.setSpeculating(false);
    return gvt;
  }

  /** Leaves nothing in flight, and returns the time of the next event on any LP. */
  private double meet() {
    double next = gvtOf(channels.meet(this::settle));
    site.courier().drainEarliestMailed();
    return next;
  }

  /** Returns the next GVT, which is the same on every LP. */
  private double speculateUntilCut(double gvt, double end) {
    Cuts cuts = channels.cuts();
    double horizon = Math.min(gvt + window, end);
    for (int bursts = 1; ; bursts++) {
      int handled = speculate(gvt, horizon);
      boolean idle = handled < BURST_EVENTS;
      handledSinceCommit += handled;
      heldBack |= idle && agenda.nextTime() < end;
      site.clock().switchTo(Cost.REMOTE_INTERACTION);
      channels.poll();
      Times own = settle();
      if (!cuts.hasOwnReport() && (idle || bursts >= burstsPerReport)) {
        report(own);
      } else {
        sendMail();
      }
      Times cut = cuts.take();
      if (cut != null) {
        return gvtOf(cut);
      }
      if (idle && !mayHandle(own.bound(), gvt, horizon)) {
        peers.awaitAnyBatch();
      }
    }
  }

  /** Returns how many events it handled. */
  private int speculate(double gvt, double horizon) {
    site.clock().switchTo(Cost.STATE_UPDATE);
    int handled = 0;
    while (handled < BURST_EVENTS && mayHandle(agenda.nextTime(), gvt, horizon)) {
      history.execute(agenda.take());
      handled++;
    }
    return handled;
  }

  /** Events at GVT are always allowed, so that it moves on. */
  private boolean mayHandle(double time, double gvt, double horizon) {
    return time <= gvt || (time < horizon && history.size() < MAX_HISTORY);
  }

  private void report(Times own) {
    Courier courier = site.courier();
    double unsettled = Math.min(courier.earliestHeld(), courier.drainEarliestMailed());
    channels.report(new Times(Math.min(own.bound(), unsettled), own.notice()));
  }

  private void sendMail() {
    for (int peer = 0; peer < peers.count(); peer++) {
      if (site.courier().hasMail(peer)) {
        channels.send(peer, Times.NEVER);
      }
    }
    peers.flush();
  }

  /** A failure before GVT is real, and the LP that has the first says so. */
  private double gvtOf(Times all) {
    if (all.notice() < all.bound()) {
      history
          .firstFailure()
          .filter(failed -> failed.event.time == all.notice())
          .ifPresent(
              failed -> {
                throw Objects.requireNonNull(failed.failure);
              });
    }
    return all.bound();
  }

  private Times settle() {
    history.settle();
    return new Times(
        agenda.nextTime(),
        history.firstFailure().map(failed -> failed.event.time).orElse(Double.POSITIVE_INFINITY));
  }

  private void adapt(double widest, double end) {
    double undoneShare = history.drainUndone() / (handledSinceCommit + 1.0);
    if (undoneShare > MUCH_UNDONE) {
      window = Math.max(window / WINDOW_FACTOR, Math.max(site.lookahead(), Math.ulp(end)));
    } else if (undoneShare < LITTLE_UNDONE && heldBack) {
      window *= WINDOW_FACTOR;
    }
    window = Math.min(window, widest);
    // This balances saving against coasting, if a save costs as much as an event.
    history.saveEvery((int) Math.min(MAX_EVENTS_PER_SAVE, Math.sqrt(2 / undoneShare)));
    handledSinceCommit = 0;
    heldBack = false;
  }

  @Override
  public Overhead drainOverhead() {
    return history.drainOverhead();
  }
}
