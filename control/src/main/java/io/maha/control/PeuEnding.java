package io.maha.control;

import io.maha.control.v1.Failure;
import io.maha.control.v1.PeuStatus;

/** What a PEU's last status means to a launcher. Any other exit code means that it was killed. */
public final class PeuEnding {
  public static final int EXIT_COMPLETE = 0;
  public static final int EXIT_FAILED = 1;
  public static final int EXIT_INVALID = 2;

  /** Stopped on request, with more to do: {@code EX_TEMPFAIL}. */
  public static final int EXIT_STOPPED = 75;

  private PeuEnding() {}

  public static boolean hasEnded(PeuStatus status) {
    return switch (status.getPhase()) {
      case COMPLETE, STOPPED, FAILED -> true;
      case STARTING, RUNNING, PHASE_UNSPECIFIED, UNRECOGNIZED -> false;
    };
  }

  public static int exitCode(PeuStatus status) {
    return switch (status.getPhase()) {
      case COMPLETE -> EXIT_COMPLETE;
      case STOPPED -> EXIT_STOPPED;
      default -> status.getFailure().getKind() == Failure.Kind.INVALID ? EXIT_INVALID : EXIT_FAILED;
    };
  }

  /** Whether another attempt with the same spec and memory could succeed. */
  public static boolean isRetryable(Failure failure) {
    return switch (failure.getKind()) {
      case INVALID, MODEL, CHECKPOINT_REFUSED, OUT_OF_MEMORY -> false;
      case PEER_LOST, INFRASTRUCTURE, INTERNAL, KIND_UNSPECIFIED, UNRECOGNIZED -> true;
    };
  }
}
