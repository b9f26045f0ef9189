package io.maha.runtime;

import io.maha.runtime.federation.Federation;
import java.util.Optional;

/**
 * Follows a run from PEU 0, on the thread of LP 0, which waits for each call. An exception fails
 * the run.
 */
public interface RunListener {
  /** The first steps, which are reported but left out of the outcome's totals. */
  default long warmupSteps() {
    return 0;
  }

  /** The outside programs that take part in an event-driven run. */
  default Optional<Federation> federation() {
    return Optional.empty();
  }

  /** The entities are in place. The step is that of the checkpoint resumed from, or 0. */
  default void started(long step) {}

  /** Called for each step after the one started from, in order. */
  default void stepped(StepReport report) {}

  /** Asked once for step 0 of a fresh start, and before each step. */
  default Optional<Snapshot.Request> snapshotWanted(long step) {
    return Optional.empty();
  }

  /** Called before the step is reported. */
  default void snapshot(Snapshot snapshot) {}

  /** The checkpoint of the step last reported is about to be committed: make reports durable. */
  default void committing(long step) {}

  default void committed(long step) {}

  /** Something went wrong that the run survives, such as a damaged checkpoint. */
  default void warning(String message) {}
}
