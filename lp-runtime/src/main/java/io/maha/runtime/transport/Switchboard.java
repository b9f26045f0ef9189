package io.maha.runtime.transport;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;

/**
 * Moves frames for all the LPs of a PEU. No thread competes with the LPs for a core: one of those
 * that wait for the network keeps watch for all, and a keeper steps in while every LP is busy.
 */
final class Switchboard {
  /** How often the keeper wakes while frames are known to wait, or may come at any time. */
  private static final Duration BRISK = Duration.ofMillis(2);

  /** Each waking takes a core from an LP, which in rounds does the driver's work when it is due. */
  private static final Duration IN_ROUNDS = Duration.ofMillis(20);

  private static final Duration WITHOUT_NETWORK = Duration.ofMillis(100);

  /** After a backlog, the next steps' batches are likely to be large too, in both directions. */
  private static final Duration BRISK_SPELL = Duration.ofMillis(200);

  private final Driver driver;
  private final Backlog backlog;
  private final Mailbox[] mailboxes;
  private final IntPredicate isRemote;
  private final AtomicBoolean watched = new AtomicBoolean();
  private final Thread keeper;
  private volatile long briskUntil = System.nanoTime();
  private volatile boolean stopped;

  Switchboard(
      Driver driver,
      Backlog backlog,
      List<Mailbox> mailboxes,
      IntPredicate isRemote,
      boolean inRounds) {
    this.driver = driver;
    this.backlog = backlog;
    this.mailboxes = mailboxes.toArray(Mailbox[]::new);
    this.isRemote = isRemote;
    Duration interval = keeperInterval(isRemote.test(Link.ANYBODY), inRounds);
    keeper = new Thread(() -> keep(interval), "aeron-keeper");
    keeper.setDaemon(true);
    keeper.start();
  }

  private static Duration keeperInterval(boolean networked, boolean inRounds) {
    if (!networked) {
      return WITHOUT_NETWORK;
    }
    return inRounds ? IN_ROUNDS : BRISK;
  }

  Mailbox mailboxOf(int lp) {
    return mailboxes[lp % mailboxes.length];
  }

  /** Does a round of the driver's work, and serves the LPs that wait. Returns the work done. */
  int work() {
    int done = driver.work();
    for (Mailbox mailbox : mailboxes) {
      done += mailbox.serve();
    }
    return done;
  }

  /** Called by an LP that turns to its own work, and so leaves any unsent frames to the keeper. */
  void handOver() {
    if (backlog.exists()) {
      briskUntil = System.nanoTime() + BRISK_SPELL.toNanos();
      LockSupport.unpark(keeper);
    }
  }

  boolean takeWatch() {
    return watched.compareAndSet(false, true);
  }

  /** Passes the watch to another LP that waits for the network, if there is one. */
  void leaveWatch() {
    watched.set(false);
    for (Mailbox mailbox : mailboxes) {
      int peer = mailbox.awaited();
      if (peer != Mailbox.NOBODY && isRemote.test(peer) && !mailbox.has(peer)) {
        mailbox.wake();
        return;
      }
    }
  }

  private void keep(Duration interval) {
    while (!stopped) {
      if (work() == 0) {
        boolean brisk = System.nanoTime() - briskUntil < 0 || backlog.exists();
        LockSupport.parkNanos((brisk ? BRISK : interval).toNanos());
      }
    }
  }

  /** Returns once the keeper has left the logs, which are about to be unmapped. */
  void stop() {
    stopped = true;
    LockSupport.unpark(keeper);
    while (keeper.isAlive()) {
      LockSupport.parkNanos(100_000);
    }
  }
}
