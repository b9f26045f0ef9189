package io.maha.runtime.engine;

import io.maha.model.RandomStream;
import io.maha.model.Self;
import io.maha.runtime.RunFailure;
import io.maha.runtime.UserCode;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.space.Space;
import java.util.Objects;

/** The one {@link Self} of an LP, which is pointed at each entity in turn. */
abstract sealed class EntityCursor implements Self permits StepCursor, EventCursor {
  final Stage stage;
  final int lp;
  private final Residents residents;
  private final Space space;

  private final boolean hasSpace;
  private final RandomStream random;
  private int slot;

  EntityCursor(Stage stage, int lp) {
    this.stage = stage;
    this.lp = lp;
    this.residents = stage.residents;
    this.space = stage.space;
    this.hasSpace = stage.hasSpace();
    this.random = () -> residents.nextRandom(slot);
  }

  final EntityCursor at(int slot) {
    this.slot = slot;
    return this;
  }

  final int slot() {
    return slot;
  }

  final int nextSerial() {
    return residents.nextSerial(slot);
  }

  /** A message as it is now, whatever the sender does to it later. */
  final Object snapshotOf(Object message) {
    return stage.copier.snapshot(Objects.requireNonNull(message, "a message cannot be null"));
  }

  /** Now, in words that follow "failed". */
  abstract String moment();

  /** Moves on to the end of the run. */
  void end() {}

  /** Forgets what entities have done, as their stage has. */
  void clear() {}

  /** Blames the current entity. */
  final RunFailure failure(Throwable thrown) {
    return UserCode.failure("entity " + id() + " failed " + moment(), thrown);
  }

  @Override
  public final long id() {
    return residents.id(slot);
  }

  @Override
  public final double x() {
    return residents.x(slot);
  }

  @Override
  public final double y() {
    return residents.y(slot);
  }

  @Override
  public final RandomStream random() {
    return random;
  }

  @Override
  public final double dxTo(double x) {
    return space.x().offset(x(), x);
  }

  @Override
  public final double dyTo(double y) {
    return space.y().offset(y(), y);
  }

  @Override
  public final void moveTo(double x, double y) {
    requireSpace();
    if (space.x().isInside(x) && space.y().isInside(y)) {
      residents.moveTo(slot, x, y);
    } else if (Double.isFinite(x) && Double.isFinite(y)) {
      residents.moveTo(slot, space.x().confine(x), space.y().confine(y));
    } else {
      throw new IllegalArgumentException("cannot move to (" + x + ", " + y + ")");
    }
  }

  final void requireSpace() {
    if (!hasSpace) {
      throw new IllegalStateException("this world has no space");
    }
  }
}
