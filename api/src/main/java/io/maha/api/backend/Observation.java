package io.maha.api.backend;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a backend sees of a run.
 *
 * @param reason why it is in this state, as one word for programs, or empty
 * @param progress null if there is no news
 * @param upSince when its PEUs started, if they have
 * @param upUntil when they ended, or else the time of this observation
 */
public record Observation(
    State state,
    String reason,
    String message,
    @Nullable Progress progress,
    @Nullable Instant upSince,
    Instant upUntil) {
  /** Stopping and stopped are on request only. A run that recovers is starting. */
  public enum State {
    STARTING,
    RUNNING,
    STOPPING,
    STOPPED,
    COMPLETE,
    FAILED
  }
}
