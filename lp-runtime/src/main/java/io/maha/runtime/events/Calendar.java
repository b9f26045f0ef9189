package io.maha.runtime.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A priority queue of events in three tiers: a heap for today, an unsorted list for each of the
 * coming days, and one for all later. Days are so short that most events have one to themselves,
 * and never see the heap. Where times tie or bunch, it is as good as the heap.
 */
final class Calendar {
  private static final int SAMPLES = 16;

  /** A heap this small is faster than planning days. */
  private static final int FEW = 32;

  private static final int DAYS_BETWEEN_EVENTS = 8;

  /** Planning far ahead is worth this many days for each event, as long as they fit the cache. */
  private static final int DAYS_PER_EVENT = 32;

  private static final int CACHED_DAYS = 1 << 16;

  private final PriorityQueue<Event> today = new PriorityQueue<>();
  private final double[] sample = new double[SAMPLES];

  /** Today's only event, which leaves the heap empty. */
  private @Nullable Event alone;

  private @Nullable Event[] firstOfDay = new Event[0];

  /** A bit for each coming day that has events. */
  private long[] busyDays = {};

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
      releaseAlone(today);
      today.add(event);
    } else if (due < days) {
      event.nextOfDay = firstOfDay[due];
      firstOfDay[due] = event;
      busyDays[due / Long.SIZE] |= 1L << due;
    } else {
      later.add(event);
    }
  }

  private void releaseAlone(Collection<Event> into) {
    if (alone != null) {
      into.add(alone);
      alone = null;
    }
  }

  @Nullable Event peek() {
    while (alone == null && today.isEmpty() && size > 0) {
      Event first = turnToNextBusyDay();
      if (first == null) {
        plan();
      } else if (first.nextOfDay == null) {
        alone = first;
      } else {
        unlink(first, today);
      }
    }
    return alone != null ? alone : today.peek();
  }

  /** Removes the event that {@link #peek} has just seen. */
  Event take() {
    size--;
    Event event = alone;
    alone = null;
    return event != null ? event : today.remove();
  }

  /** Takes that day's list, or returns null if all the days are empty. */
  private @Nullable Event turnToNextBusyDay() {
    for (int word = day / Long.SIZE; word < busyDays.length; word++) {
      long bits = busyDays[word];
      if (bits != 0) {
        busyDays[word] = bits & (bits - 1);
        day = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        Event first = Objects.requireNonNull(firstOfDay[day]);
        firstOfDay[day] = null;
        return first;
      }
    }
    return null;
  }

  private static void unlink(Event first, Collection<Event> into) {
    Event event = first;
    while (event != null) {
      Event next = event.nextOfDay;
      event.nextOfDay = null;
      into.add(event);
      event = next;
    }
  }

  /** Moves all events to the last tier. */
  private void gather() {
    releaseAlone(later);
    later.addAll(today);
    today.clear();
    for (Event first = turnToNextBusyDay(); first != null; first = turnToNextBusyDay()) {
      unlink(first, later);
    }
  }

  /** Lays days over at least three quarters of the events, which must all be in the last tier. */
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
      layDaysOver(events);
    }
    for (int i = 0; i < size; i++) {
      file(events.get(i));
    }
    events.clear();
  }

  private void layDaysOver(List<Event> events) {
    start = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      start = Math.min(start, events.get(i).time);
    }
    for (int i = 0; i < SAMPLES; i++) {
      sample[i] = events.get((int) ((long) i * size / SAMPLES)).time;
    }
    Arrays.sort(sample);
    days = (int) Math.max(size, Math.min((long) DAYS_PER_EVENT * size, CACHED_DAYS));
    daysPerUnit =
        Math.min(days - 1, (double) DAYS_BETWEEN_EVENTS * size) / (sample[3 * SAMPLES / 4] - start);
    if (firstOfDay.length < days || firstOfDay.length / 4 > days) {
      firstOfDay = new Event[days + days / 4];
      busyDays = new long[firstOfDay.length / Long.SIZE + 1];
    }
  }

  /** Visits every event, in no order. */
  void forEach(Consumer<Event> visitor) {
    if (alone != null) {
      visitor.accept(alone);
    }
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
