package io.maha.runtime;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** How any thread tells all the LPs of a PEU to stop or to give up. The first failure is kept. */
public final class Signals {
  private final AtomicReference<@Nullable RunFailure> failure = new AtomicReference<>();
  private volatile boolean stopRequested;

  public void requestStop() {
    stopRequested = true;
  }

  public boolean stopRequested() {
    return stopRequested;
  }

  public void fail(RunFailure cause) {
    failure.compareAndSet(null, cause);
  }

  public @Nullable RunFailure failure() {
    return failure.get();
  }

  public void throwIfFailed() {
    RunFailure cause = failure.get();
    if (cause != null) {
      throw cause;
    }
  }
}
