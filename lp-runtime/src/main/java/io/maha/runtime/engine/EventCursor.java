package io.maha.runtime.engine;

import io.maha.model.Entity;
import io.maha.model.Publication;
import io.maha.runtime.entity.Streams;
import io.maha.runtime.events.Event;
import io.maha.runtime.events.EventList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;

/** What entities do in an event-driven run. */
final class EventCursor extends EntityCursor {
  final EventList emitted = new EventList();

  /** Those that have died in this step. */
  final LongSet dead = new LongOpenHashSet();

  private final double lookahead;
  private final double endTime;
  private Event current = at(0.0);

  EventCursor(Stage stage, int lp, double endTime) {
    super(stage, lp);
    this.lookahead = stage.world.lookahead();
    this.endTime = endTime;
  }

  /** Stands for the start or the end of the run. */
  private static Event at(double time) {
    return new Event(Event.MESSAGE, time, 0, new Event.Source(0, 0, 0, 0, 0), 0, "");
  }

  void begin(Event event) {
    current = event;
  }

  Event current() {
    return current;
  }

  @Override
  void end() {
    current = at(endTime);
  }

  @Override
  void clear() {
    emitted.clear();
    dead.clear();
  }

  @Override
  String moment() {
    return "at time " + time();
  }

  @Override
  public double time() {
    return current.time;
  }

  @Override
  public long step() {
    throw new IllegalStateException("an event-driven model has no steps; use time()");
  }

  @Override
  public void send(long id, Object message) {
    sendAfter(lookahead, id, message);
  }

  @Override
  public void sendAfter(double delay, long id, Object message) {
    if (delay < lookahead && id != id()) {
      throw new IllegalArgumentException(
          "it sent to entity %d with a delay of %s, which breaks the lookahead of %s"
              .formatted(id, delay, lookahead));
    }
    if (id < 0 && !(message instanceof Publication)) {
      throw new IllegalArgumentException("only a Publication can be sent to the federation");
    }
    emit(Event.MESSAGE, delay, nextSerial(), id, message);
  }

  @Override
  public long setTimer(double delay, Object message) {
    int serial = nextSerial();
    emit(Event.TIMER, delay, serial, id(), message);
    return Integer.toUnsignedLong(serial) + 1;
  }

  @Override
  public void cancelTimer(long timer) {
    if (timer != NO_TIMER) {
      emitted.add(Event.cancelling(id(), (int) (timer - 1)));
    }
  }

  @Override
  public long spawn(Entity<?> child) {
    int serial = nextSerial();
    long id = Streams.childId(id(), Double.doubleToLongBits(time()), serial);
    emit(
        Event.BIRTH,
        lookahead,
        serial,
        id,
        Objects.requireNonNull(child, "a child cannot be null"));
    return id;
  }

  @Override
  public void die() {
    dead.add(id());
  }

  private void emit(byte kind, double delay, int serial, long target, Object payload) {
    if (!(delay >= 0)) {
      throw new IllegalArgumentException("a delay cannot be " + delay);
    }
    double time = current.time + delay;
    int depth = time == current.time ? current.depth + 1 : 0;
    Event.Source source = new Event.Source(id(), serial, lp, x(), y());
    Event event = new Event(kind, time, depth, source, target, snapshotOf(payload));
    event.expectAt(slot());
    emitted.add(event);
  }

  @Override
  public void broadcast(double range, Object message) {
    throw needsSteps("broadcast");
  }

  @Override
  public void sendToNearest(Object message) {
    throw needsSteps("sendToNearest");
  }

  private static IllegalStateException needsSteps(String call) {
    return new IllegalStateException(
        call + " needs everyone's position at one moment, which only a time-stepped model has");
  }
}
