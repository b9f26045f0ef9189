package io.maha.runtime.engine;

import io.maha.model.Entity;
import io.maha.model.RandomStream;
import io.maha.model.Self;
import io.maha.runtime.RunFailure;
import io.maha.runtime.UserCode;
import io.maha.runtime.codec.Copier;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.space.Space;
import java.util.Objects;

/** The one {@link Self} of an LP, which is pointed at each entity in turn. */
final class EntityCursor implements Self {
  private final Stage stage;
  private final Residents residents;
  private final Space space;
  private final Copier copier;
  private final int lp;
  private final boolean hasSpace;
  private final RandomStream random;
  private int slot;

  EntityCursor(
      Stage stage, Residents residents, Space space, Copier copier, int lp, boolean hasSpace) {
    this.stage = stage;
    this.residents = residents;
    this.space = space;
    this.copier = copier;
    this.lp = lp;
    this.hasSpace = hasSpace;
    this.random = () -> residents.nextRandom(slot);
  }

  EntityCursor at(int slot) {
    this.slot = slot;
    return this;
  }

  /** Blames the current entity. */
  RunFailure failure(Throwable thrown) {
    return UserCode.failure("entity " + id() + " failed in step " + step(), thrown);
  }

  @Override
  public long id() {
    return residents.id(slot);
  }

  @Override
  public long step() {
    return stage.step();
  }

  @Override
  public double x() {
    return residents.x(slot);
  }

  @Override
  public double y() {
    return residents.y(slot);
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public double dxTo(double x) {
    return space.x().offset(x(), x);
  }

  @Override
  public double dyTo(double y) {
    return space.y().offset(y(), y);
  }

  @Override
  public void moveTo(double x, double y) {
    requireSpace();
    if (space.x().isInside(x) && space.y().isInside(y)) {
      residents.moveTo(slot, x, y);
    } else if (Double.isFinite(x) && Double.isFinite(y)) {
      residents.moveTo(slot, space.x().confine(x), space.y().confine(y));
    } else {
      throw new IllegalArgumentException("cannot move to (" + x + ", " + y + ")");
    }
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
    Objects.requireNonNull(message, "a message cannot be null");
    Object snapshot = copier.isImmutable(message) ? message : copier.copy(message);
    stage.outbox().add(kind, id(), residents.nextSerial(slot), lp, x(), y(), address, snapshot);
  }

  @Override
  public long spawn(Entity<?> child) {
    return stage.spawn(slot, Objects.requireNonNull(child, "a child cannot be null"));
  }

  @Override
  public void die() {
    residents.kill(slot);
  }

  private void requireSpace() {
    if (!hasSpace) {
      throw new IllegalStateException("this world has no space");
    }
  }
}
