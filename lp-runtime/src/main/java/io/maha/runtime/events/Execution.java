package io.maha.runtime.events;

import io.maha.runtime.RunFailure;
import io.maha.runtime.metrics.Provisional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The handling of one event under Time Warp, with all that is needed to undo or commit it. */
final class Execution {

  final Event event;

  /** The event's, which would cost a cache miss to ask. */
  final double time;

  final boolean isBirth;

  /** The one before on the same entity, which may be final. */
  @Nullable Execution previous;

  /** Brings back the entity as it was before, if it was saved. Each serves once. */
  @Nullable Runnable restoreEntity;

  /** How many executions before this one lead from the last saved state to here. */
  int sinceSaved;

  /** The last of the events that it emitted, from which the others are linked. */
  @Nullable Event emitted;

  List<Event> cancelledTimers = List.of();
  @Nullable Provisional metrics;
  @Nullable RunFailure failure;
  boolean reachedEntity;
  boolean undone;

  Execution(Event event) {
    this.event = event;
    this.time = event.time;
    this.isBirth = event.kind == Event.BIRTH;
  }

  boolean isBefore(Event other) {
    return time < other.time || event.compareTo(other) < 0;
  }
}
