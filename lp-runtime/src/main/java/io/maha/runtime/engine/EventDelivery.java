package io.maha.runtime.engine;

import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.events.Actors;
import io.maha.runtime.events.Event;
import io.maha.runtime.events.EventList;
import io.maha.runtime.federation.Gateway;
import io.maha.runtime.migration.Tallies;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands events to an LP's entities. It is the origin of the event in hand. */
final class EventDelivery implements Actors, Origin {
  private final Stage stage;
  private final Residents residents;
  private final EventCursor cursor;
  private final LongSet dead;
  private final Gateway gateway;
  private final int lp;

  private @Nullable Tallies tallies;
  private long local;
  private long remote;

  EventDelivery(Stage stage, Gateway gateway, int lp) {
    this.stage = stage;
    this.residents = stage.residents;
    this.cursor = (EventCursor) stage.cursor;
    this.dead = cursor.dead;
    this.gateway = gateway;
    this.lp = lp;
  }

  void beginStep(@Nullable Tallies counting) {
    tallies = counting;
    local = 0;
    remote = 0;
  }

  /** The step's events from this LP, timers included. */
  long local() {
    return local;
  }

  long remote() {
    return remote;
  }

  @Override
  @SuppressWarnings("unchecked") // A message of the wrong type fails in the entity's bridge method.
  public boolean handle(Event event) {
    if (event.target < 0) {
      return true;
    }
    cursor.begin(event);
    if (event.kind == Event.BIRTH) {
      stage.bear(event.target, event.x, event.y, (Entity<?>) stage.copier.copy(event.payload));
      return true;
    }
    int slot = event.slotIn(residents);
    if (slot == Residents.ABSENT || (!dead.isEmpty() && dead.contains(event.target))) {
      return false;
    }
    cursor.at(slot);
    try {
      // The event may be handled again, or be one of many that carry this payload.
      Object payload = stage.copier.snapshot(event.payload);
      ((Entity<Object>) Objects.requireNonNull(residents.entity(slot)))
          .receive(cursor, payload, this);
    } catch (RuntimeException | Error e) {
      throw cursor.failure(e);
    }
    return true;
  }

  @Override
  public EventList emitted() {
    return cursor.emitted;
  }

  @Override
  public Runnable save(Event event) {
    long id = event.target;
    int slot = event.slotIn(residents);
    if (slot == Residents.ABSENT) {
      return () -> unbear(id);
    }
    if (!dead.isEmpty() && dead.contains(id)) {
      return () -> {};
    }
    Residents.Saved saved = residents.save(slot, stage.copier);
    return () -> {
      residents.restore(slot, saved);
      dead.remove(id);
    };
  }

  private void unbear(long id) {
    int slot = residents.slotOf(id);
    if (slot != Residents.ABSENT) {
      residents.kill(slot);
      dead.remove(id);
    }
  }

  @Override
  public void committed(Event event) {
    if (event.target < 0) {
      gateway.collect(event);
      return;
    }
    boolean own = event.sender == event.target;
    boolean isLocal = event.origin == lp || own;
    local += isLocal ? 1 : 0;
    remote += isLocal ? 0 : 1;
    // What an entity tells itself is local wherever it lives, and says nothing about where to be.
    if (tallies != null && !own) {
      int slot = event.slotIn(residents);
      if (isLocal) {
        tallies.countLocal(slot);
      } else {
        tallies.countRemote(slot, event.origin, event.sender);
      }
    }
  }

  /** Removes those that have died, which kept their slots for as long as that could be undone. */
  void bury() {
    dead.forEach((long id) -> residents.kill(residents.slotOf(id)));
    dead.clear();
    residents.compact();
  }

  @Override
  public long sender() {
    return cursor.current().sender;
  }

  @Override
  public double dx() {
    return cursor.dxTo(cursor.current().x);
  }

  @Override
  public double dy() {
    return cursor.dyTo(cursor.current().y);
  }
}
