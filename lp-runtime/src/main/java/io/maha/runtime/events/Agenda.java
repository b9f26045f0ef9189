package io.maha.runtime.events;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An LP's pending events. One that is withdrawn stays in the queue until it comes up or such events
 * are too many.
 */
public final class Agenda {
  private static final int TOLERATED_WITHDRAWN = 1024;

  /** The set never shrinks below this, or it would after each commit. */
  private static final int EXPECTED_NAMES = 256;

  private final Calendar queue = new Calendar();

  /**
   * Timers, and under Time Warp the events from other LPs, until they are final. It is sparse,
   * since each collision reads an event that has left the cache.
   */
  private final ObjectOpenHashSet<Event> byName =
      new ObjectOpenHashSet<>(EXPECTED_NAMES, Hash.VERY_FAST_LOAD_FACTOR);

  private int withdrawn;

  void add(Event event) {
    if (event.kind == Event.TIMER) {
      name(event);
    }
    event.queued = true;
    queue.add(event);
  }

  /** Lets a cancellation find the event. */
  void name(Event event) {
    event.named = true;
    byName.add(event);
  }

  @Nullable Event find(Event cancellation) {
    return byName.get(cancellation);
  }

  void forget(Event event) {
    if (event.named) {
      event.named = false;
      byName.remove(event);
    }
  }

  /** The time of the next event, or infinity. */
  double nextTime() {
    Event next = queue.peek();
    while (next != null && next.withdrawn) {
      take();
      withdrawn--;
      next = queue.peek();
    }
    return next == null ? Double.POSITIVE_INFINITY : next.time;
  }

  /** Removes the event that {@link #nextTime} has just seen. */
  Event take() {
    Event event = queue.take();
    event.queued = false;
    return event;
  }

  /** Withdraws the timer that a cancellation names and returns it, unless it has gone off. */
  @Nullable Event cancelTimer(Event cancellation) {
    Event timer = find(cancellation);
    if (timer == null || timer.kind != Event.TIMER || !timer.queued) {
      return null;
    }
    withdraw(timer);
    return timer;
  }

  void withdraw(Event event) {
    forget(event);
    event.withdrawn = true;
    if (event.queued && ++withdrawn > TOLERATED_WITHDRAWN + queue.size() / 2) {
      extract(other -> false);
    }
  }

  /** Undoes {@link #cancelTimer}. */
  void reinstate(Event timer) {
    timer.withdrawn = false;
    if (timer.queued) {
      withdrawn--;
      name(timer);
    } else {
      add(timer);
    }
  }

  /** Removes and returns the events that match. */
  public EventList extract(Predicate<Event> wanted) {
    EventList extracted = new EventList();
    queue.removeIf(
        event -> {
          event.queued = !event.withdrawn && !wanted.test(event);
          if (!event.queued && !event.withdrawn) {
            forget(event);
            extracted.add(event);
          }
          return !event.queued;
        });
    withdrawn = 0;
    return extracted;
  }

  /** All that are pending. */
  public EventList list() {
    EventList pending = new EventList();
    queue.forEach(
        event -> {
          if (!event.withdrawn) {
            pending.add(event);
          }
        });
    return pending;
  }
}
