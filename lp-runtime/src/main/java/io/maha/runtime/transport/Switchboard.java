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
  private final Driver driver;
  private final Mailbox[] mailboxes;
  private final IntPredicate isRemote;
  private final AtomicBoolean watched = new AtomicBoolean();
  private final Thread keeper;
  private volatile boolean stopped;

  Switchboard(
      Driver driver, List<Mailbox> mailboxes, IntPredicate isRemote, Duration keeperInterval) {
    this.driver = driver;
    this.mailboxes = mailboxes.toArray(Mailbox[]::new);
    this.isRemote = isRemote;
    keeper = new Thread(() -> keep(keeperInterval), "aeron-keeper");
    keeper.setDaemon(true);
    keeper.start();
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
        LockSupport.parkNanos(interval.toNanos());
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
