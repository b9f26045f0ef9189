package io.maha.runtime;

import org.jspecify.annotations.Nullable;

/** Ends a run. The message names the cause, and is fit to show a user as it is. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong, which decides whether another attempt could succeed. */
  public enum Kind {
    /** The model or the heuristic threw. It would again. */
    MODEL,
    /** The checkpoint to resume from belongs to another experiment or a later version. */
    CHECKPOINT_REFUSED,
    /** A PEU ran out of memory. */
    OUT_OF_MEMORY,
    /** A peer died, never came, or cannot be reached. */
    PEER_LOST,
    /** A port, a disk or the load map failed. */
    INFRASTRUCTURE,
    /** A fault in maha itself. */
    INTERNAL
  }

  private final Kind kind;

  public RunFailure(Kind kind, String message) {
    this(kind, message, null);
  }

  public RunFailure(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
