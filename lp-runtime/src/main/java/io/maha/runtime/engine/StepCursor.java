package io.maha.runtime.engine;

import io.maha.model.Entity;
import io.maha.runtime.messaging.Sends;
import java.util.Objects;

/** What entities do in a time-stepped run. */
final class StepCursor extends EntityCursor {
  StepCursor(Stage stage, int lp) {
    super(stage, lp);
  }

  @Override
  String moment() {
    return "in step " + step();
  }

  @Override
  public long step() {
    return stage.step();
  }

  @Override
  public double time() {
    return (double) step();
  }

  @Override
  public void send(long id, Object message) {
    post(Sends.UNROUTED, id, message);
  }

  @Override
  public void broadcast(double range, Object message) {
    requireSpace();
    if (!(range >= 0)) {
      throw new IllegalArgumentException("cannot broadcast with range " + range);
    }
    post(Sends.BROADCAST, Double.doubleToRawLongBits(range), message);
  }

  @Override
  public void sendToNearest(Object message) {
    requireSpace();
    post(Sends.NEAREST, 0, message);
  }

  private void post(byte kind, long address, Object message) {
    Object snapshot = snapshotOf(message);
    stage.outbox().add(kind, id(), slot(), nextSerial(), lp, x(), y(), address, snapshot);
  }

  @Override
  public long spawn(Entity<?> child) {
    return stage.spawn(slot(), Objects.requireNonNull(child, "a child cannot be null"));
  }

  @Override
  public void die() {
    stage.residents.kill(slot());
  }

  @Override
  public void sendAfter(double delay, long id, Object message) {
    throw needsEvents("sendAfter");
  }

  @Override
  public long setTimer(double delay, Object message) {
    throw needsEvents("setTimer");
  }

  @Override
  public void cancelTimer(long timer) {
    throw needsEvents("cancelTimer");
  }

  private static IllegalStateException needsEvents(String call) {
    return new IllegalStateException(
        call + " needs an event-driven world; declare one with World.eventDriven(lookahead)");
  }
}
