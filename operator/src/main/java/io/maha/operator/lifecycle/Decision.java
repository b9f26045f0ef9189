package io.maha.operator.lifecycle;

import io.maha.spec.RunStatus;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The next status, and the events to emit once it is stored.
 *
 * @param recheck when to look again if nothing happens first, or null for never
 */
public record Decision(RunStatus status, List<Notice> notices, @Nullable Duration recheck) {

  /** An event. */
  public record Notice(boolean warning, Cause cause) {}
}
