package io.maha.cli.local;

import io.maha.control.PeuEnding;
import io.maha.control.v1.Failure;
import io.maha.runtime.RunFailure;

/** How an attempt, or a whole run, ended. */
public sealed interface Ending {
  /** The result is the content of result.json. */
  record Complete(String result) implements Ending {}

  /** Ended early, on a request or a signal. */
  record Stopped(String cause) implements Ending {}

  /** The message is fit to show as it is. */
  record Failed(Kind kind, String message) implements Ending {
    static Failed of(RunFailure failure) {
      return new Failed(
          switch (failure.kind()) {
            case CHECKPOINT_REFUSED -> Kind.INVALID;
            case MODEL, OUT_OF_MEMORY -> Kind.PERMANENT;
            case PEER_LOST, INFRASTRUCTURE, INTERNAL -> Kind.TRANSIENT;
          },
          String.valueOf(failure.getMessage()));
    }

    static Failed of(Failure failure) {
      return new Failed(
          switch (failure.getKind()) {
            case INVALID, CHECKPOINT_REFUSED -> Kind.INVALID;
            default -> PeuEnding.isRetryable(failure) ? Kind.TRANSIENT : Kind.PERMANENT;
          },
          failure.getMessage());
    }
  }

  /** What a failure means for another attempt. */
  enum Kind {
    /** It could succeed. */
    TRANSIENT,
    /** It would fail in the same way. */
    PERMANENT,
    /** The input must change first. */
    INVALID
  }
}
