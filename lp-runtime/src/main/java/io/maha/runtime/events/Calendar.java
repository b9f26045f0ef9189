package io.maha.runtime.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A priority queue of events in three tiers: a heap for today, an unsorted list for each of the
 * coming days, and one for all later. A day is as long as holds about one event, so most operations
 * take constant time. Where times tie or bunch, it is as good as the heap.
 */
final class Calendar {
  private static final int SAMPLES = 16;

  /** A heap this small is faster than planning days. */
  private static final int FEW = 32;

  private final PriorityQueue<Event> today = new PriorityQueue<>();
  private final double[] sample = new double[SAMPLES];
  private @Nullable Event[] firstOfDay = new Event[0];
  private List<Event> later = new ArrayList<>();
  private List<Event> spare = new ArrayList<>();
  private double start;
  private double daysPerUnit;
  private int days = 1;
  private int day;
  private int size;
  private long addedSincePlan;

  int size() {
    return size;
  }

  void add(Event event) {
    size++;
    file(event);
    if (++addedSincePlan > size && today.size() > FEW) {
      // The days have become too long. Enough has been added to pay for new ones.
      gather();
      plan();
    }
  }

  /** The day grows with the time, rounding or not, and NaN from an infinity counts as the first. */
  private void file(Event event) {
    int due = (int) ((event.time - start) * daysPerUnit);
    if (due <= day) {
      today.add(event);
    } else if (due < days) {
      event.nextOfDay = firstOfDay[due];
      firstOfDay[due] = event;
    } else {
      later.add(event);
    }
  }

  @Nullable Event peek() {
    while (today.isEmpty() && size > 0) {
      if (day + 1 < days) {
        drain(++day, today);
      } else {
        plan();
      }
    }
    return today.peek();
  }

  /** Removes the event that {@link #peek} has just seen. */
  Event take() {
    size--;
    return today.remove();
  }

  private void drain(int due, Collection<Event> into) {
    Event event = firstOfDay[due];
    firstOfDay[due] = null;
    while (event != null) {
      Event next = event.nextOfDay;
      event.nextOfDay = null;
      into.add(event);
      event = next;
    }
  }

  /** Moves all events to the last tier. */
  private void gather() {
    later.addAll(today);
    today.clear();
    while (day + 1 < days) {
      drain(++day, later);
    }
  }

  /** Lays days over about three quarters of the events, which must all be in the last tier. */
  private void plan() {
    List<Event> events = later;
    later = spare;
    spare = events;
    day = 0;
    addedSincePlan = 0;
    if (size <= FEW) {
      days = 1;
      daysPerUnit = 0;
    } else {
      start = Double.POSITIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        start = Math.min(start, events.get(i).time);
      }
      for (int i = 0; i < SAMPLES; i++) {
        sample[i] = events.get((int) ((long) i * size / SAMPLES)).time;
      }
      Arrays.sort(sample);
      days = size;
      daysPerUnit = (days - 1) / (sample[3 * SAMPLES / 4] - start);
      if (firstOfDay.length < days) {
        firstOfDay = new Event[days + days / 4];
      }
    }
    for (int i = 0; i < size; i++) {
      file(events.get(i));
    }
    events.clear();
  }

  /** Visits every event, in no order. */
  void forEach(Consumer<Event> visitor) {
    today.forEach(visitor);
    for (int due = day + 1; due < days; due++) {
      for (Event event = firstOfDay[due]; event != null; event = event.nextOfDay) {
        visitor.accept(event);
      }
    }
    later.forEach(visitor);
  }

  void removeIf(Predicate<Event> unwanted) {
    gather();
    later.removeIf(unwanted);
    size = later.size();
    plan();
  }
}
