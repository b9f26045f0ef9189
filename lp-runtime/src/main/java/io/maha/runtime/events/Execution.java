package io.maha.runtime.events;

import io.maha.runtime.RunFailure;
import io.maha.runtime.metrics.Provisional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The handling of one event under Time Warp, with all that is needed to undo or commit it. */
final class Execution {

  private static final Event[] NO_EVENTS = {};

  final Event event;

  /** The one before on the same entity, unless that is final. */
  @Nullable Execution previous;

  Runnable restoreEntity = () -> {};

  /** In order. Where the entity cancelled a timer, the timer stands in {@link #cancelled} too. */
  Event[] emitted = NO_EVENTS;

  List<Event> cancelled = List.of();
  @Nullable Provisional metrics;
  @Nullable RunFailure failure;
  boolean reachedEntity;
  boolean undone;

  Execution(Event event) {
    this.event = event;
  }
}
