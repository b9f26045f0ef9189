package io.maha.runtime.events;

import java.util.Objects;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The hold model on the event queue, which only its own package can see. */
@State(Scope.Thread)
public class CalendarKernel {
  private static final int PENDING = 1024;

  private final Calendar calendar = new Calendar();
  private final SplittableRandom random = new SplittableRandom(1);

  public CalendarKernel() {
    for (int entity = 0; entity < PENDING; entity++) {
      addAfter(0, entity);
    }
  }

  private void addAfter(double now, long entity) {
    Event.Source source = new Event.Source(entity, 0, 0, 0, 0);
    calendar.add(new Event(Event.MESSAGE, now + random.nextExponential(), 0, source, entity, ""));
  }

  @Benchmark
  public Event hold() {
    Event next = Objects.requireNonNull(calendar.peek());
    calendar.take();
    addAfter(next.time, next.target);
    return next;
  }
}
