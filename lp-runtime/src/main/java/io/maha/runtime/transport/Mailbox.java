package io.maha.runtime.transport;

import io.aeron.Subscription;
import io.maha.runtime.Signals;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One LP's incoming streams. While the LP sleeps, other threads of its PEU read them for it, and
 * wake it only when the batch it waits for is there.
 */
final class Mailbox {
  static final int NOBODY = -1;

  private static final int POLL_LIMIT = 256;

  private final Subscription[] subscriptions;
  private final Inbox inbox;
  private final Signals signals;
  private volatile @Nullable Thread owner;
  private volatile int awaited = NOBODY;

  Mailbox(List<Subscription> subscriptions, Inbox inbox, Signals signals) {
    this.subscriptions = subscriptions.toArray(Subscription[]::new);
    this.inbox = inbox;
    this.signals = signals;
  }

  /** Reads what has come, and returns the number of frames. After a failure it reads nothing. */
  synchronized int poll() {
    int frames = 0;
    for (int i = 0; i < subscriptions.length && signals.failure() == null; i++) {
      frames += subscriptions[i].poll(inbox, POLL_LIMIT);
    }
    return frames;
  }

  synchronized @Nullable Batch take(int peer) {
    return inbox.take(peer);
  }

  synchronized boolean has(int peer) {
    return inbox.has(peer);
  }

  /** To be followed by one more look, in case the peer wrote just before. */
  void await(int peer) {
    owner = Thread.currentThread();
    awaited = peer;
  }

  /** The peer that the LP waits for, {@link Link#ANYBODY} or {@link #NOBODY}. */
  int awaited() {
    return awaited;
  }

  /** Polls on behalf of the LP, if it waits. */
  int serve() {
    int frames = awaited == NOBODY ? 0 : poll();
    int peer = awaited;
    if (frames > 0 && peer != NOBODY && has(peer)) {
      wake();
    }
    return frames;
  }

  /** Called by an LP of the same PEU that has written a whole batch. */
  void written(int peer) {
    VarHandle.fullFence();
    if (awaited == peer || awaited == Link.ANYBODY) {
      wake();
    }
  }

  void wake() {
    if (owner != Thread.currentThread()) {
      LockSupport.unpark(owner);
    }
  }
}
