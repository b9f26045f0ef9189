package io.maha.runtime.transport;

import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Lets an LP sleep until the one it waits for in the same PEU has written to it. */
final class Doorbell {
  private static final int NOBODY = -1;

  private volatile @Nullable Thread sleeper;
  private volatile int awaited = NOBODY;

  /** To be followed by one more look at the inbox, in case the peer wrote just before. */
  void expect(int peer) {
    sleeper = Thread.currentThread();
    awaited = peer;
  }

  void cancel() {
    awaited = NOBODY;
  }

  void ringFrom(int peer) {
    VarHandle.fullFence();
    if (awaited == peer) {
      ring();
    }
  }

  void ring() {
    LockSupport.unpark(sleeper);
  }
}
