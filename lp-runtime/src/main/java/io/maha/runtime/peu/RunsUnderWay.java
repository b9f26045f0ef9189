package io.maha.runtime.peu;

import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.spec.reading.InvalidSpecException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The runs that a study's slots are making, which stop together and fail together. */
final class RunsUnderWay {
  private final Set<LoneRun> runs = new HashSet<>();
  private boolean stopping;
  private @Nullable RuntimeException failure;

  /**
   * Runs on the calling thread. A run that comes too late is ended at once, so that its peers learn
   * of it.
   */
  Outcome make(LoneRun run) {
    synchronized (this) {
      runs.add(run);
      passOn();
    }
    try {
      Outcome outcome = run.run();
      if (outcome instanceof Outcome.Stopped) {
        stop();
      }
      return outcome;
    } finally {
      synchronized (this) {
        runs.remove(run);
      }
    }
  }

  synchronized void stop() {
    stopping = true;
    passOn();
  }

  /** The first failure stands. */
  synchronized void fail(RuntimeException cause) {
    if (failure == null) {
      failure = cause;
    }
    passOn();
  }

  synchronized boolean isEnding() {
    return stopping || failure != null;
  }

  synchronized void throwIfFailed() {
    if (failure != null) {
      throw failure;
    }
  }

  synchronized List<RunProgress> progress() {
    return runs.stream().map(LoneRun::progress).toList();
  }

  private void passOn() {
    for (LoneRun run : runs) {
      if (failure != null) {
        run.abort(
            failure instanceof InvalidSpecException
                ? new RunFailure(RunFailure.Kind.MODEL, String.valueOf(failure.getMessage()))
                : Peu.asFailure(failure));
      } else if (stopping) {
        run.requestStop();
      }
    }
  }
}
