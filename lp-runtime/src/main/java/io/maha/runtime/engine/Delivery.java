package io.maha.runtime.engine;

import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.runtime.Cost;
import io.maha.runtime.codec.Copier;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.messaging.SendOrder;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.messaging.Waves;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.migration.Tallies;
import io.maha.runtime.space.Space;
import io.maha.runtime.space.SpatialIndex;
import org.jspecify.annotations.Nullable;

/** Hands a step's messages to an LP's entities. It is the origin of the message in hand. */
final class Delivery implements Origin {
  private final Residents residents;
  private final EntityCursor cursor;
  private final Copier copier;
  private final Space space;
  private final SpatialIndex index;
  private final SendOrder order;
  private final int lp;

  private long sender;
  private double x;
  private double y;
  private long local;
  private long remote;

  Delivery(Stage stage, SpatialIndex index, int lp) {
    this.residents = stage.residents;
    this.cursor = stage.cursor;
    this.copier = stage.copier;
    this.space = stage.space;
    this.index = index;
    this.order = new SendOrder(space);
    this.lp = lp;
  }

  /** The last step's interactions within this LP. */
  long local() {
    return local;
  }

  /** The last step's interactions from other LPs. */
  long remote() {
    return remote;
  }

  long total() {
    return local + remote;
  }

  /** Exchanges and delivers wave after wave. */
  void deliver(Waves waves, @Nullable Tallies tallies, CostClock clock) {
    local = 0;
    remote = 0;
    do {
      clock.switchTo(Cost.REMOTE_INTERACTION);
      Sends inbox = waves.next();
      clock.switchTo(Cost.LOCAL_INTERACTION);
      int count = order.sort(inbox);
      for (int place = 0; place < count && order.codeAt(place) < waves.mark(); place++) {
        deliver(inbox, order.at(place), tallies);
        inbox.drop(order.at(place));
      }
      clock.share(Cost.REMOTE_INTERACTION, remote / (total() + 1.0));
    } while (waves.mark() < SendOrder.END);
  }

  private void deliver(Sends inbox, int send, @Nullable Tallies tallies) {
    sender = inbox.sender(send);
    x = inbox.x(send);
    y = inbox.y(send);
    int origin = inbox.origin(send);
    Object message = inbox.message(send);
    boolean shared = copier.isImmutable(message);
    int delivered = 0;
    if (inbox.kind(send) == Sends.BROADCAST) {
      int found = index.receivers(sender, x, y, inbox.range(send));
      for (int i = 0; i < found; i++) {
        int slot = index.hit(i);
        if (residents.id(slot) != sender) {
          delivered += hand(slot, message, shared, origin, tallies);
        }
      }
    } else {
      int slot = residents.slotOf(inbox.target(send));
      delivered = slot == Residents.ABSENT ? 0 : hand(slot, message, shared, origin, tallies);
    }
    if (origin == lp) {
      local += delivered;
    } else {
      remote += delivered;
    }
  }

  /** Returns 1, or 0 if an earlier message of this step killed the receiver. */
  private int hand(
      int slot, Object message, boolean shared, int origin, @Nullable Tallies tallies) {
    // A message of the wrong type fails in the entity's bridge method, and is blamed on it.
    @SuppressWarnings("unchecked")
    Entity<Object> receiver = (Entity<Object>) residents.entity(slot);
    if (receiver == null) {
      return 0;
    }
    if (tallies != null) {
      if (origin == lp) {
        tallies.countLocal(slot);
      } else {
        tallies.countRemote(slot, origin, sender);
      }
    }
    try {
      receiver.receive(cursor.at(slot), shared ? message : copier.copy(message), this);
    } catch (RuntimeException | Error e) {
      throw cursor.failure(e);
    }
    return 1;
  }

  @Override
  public long sender() {
    return sender;
  }

  @Override
  public double dx() {
    return space.x().offset(cursor.x(), x);
  }

  @Override
  public double dy() {
    return space.y().offset(cursor.y(), y);
  }
}
