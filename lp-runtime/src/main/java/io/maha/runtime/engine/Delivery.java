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
  private final Prefetcher prefetcher;
  private final int lp;
  private final int[] addressee = new int[1];

  private long sender;
  private double x;
  private double y;
  private long local;
  private long remote;

  /** Whether the message in hand is immutable, so that its receivers need no copies. */
  private boolean shared;

  /** How many of its receivers an earlier message has killed. */
  private int missed;

  Delivery(Stage stage, SpatialIndex index, int lp, int lpsPerPeu) {
    this.residents = stage.residents;
    this.cursor = stage.cursor;
    this.copier = stage.copier;
    this.space = stage.space;
    this.index = index;
    this.order = new SendOrder(space);
    this.prefetcher = new Prefetcher(order, index, space, stage.world.entities(), lpsPerPeu);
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

  private long total() {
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
      int read = prefetcher.paysFor(residents.count()) ? 0 : count;
      for (int place = 0; place < count && order.codeAt(place) < waves.mark(); place++) {
        if (place == read) {
          read =
              prefetcher.readSquare(inbox, place, count, tallies == null ? null : tallies.locals());
        }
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
    int[] receivers;
    int count;
    if (inbox.kind(send) == Sends.BROADCAST) {
      count = index.receivers(sender, inbox.senderPoint(send), x, y, inbox.range(send));
      receivers = index.receiverSlots();
    } else {
      addressee[0] = residents.slotOf(inbox.target(send));
      count = addressee[0] == Residents.ABSENT ? 0 : 1;
      receivers = addressee;
    }
    Object message = inbox.message(send);
    int origin = inbox.origin(send);
    shared = copier.isImmutable(message);
    missed = 0;
    try {
      if (origin == lp && tallies != null) {
        handAndCount(message, receivers, count, tallies.locals());
      } else {
        handToAll(message, receivers, count);
      }
    } catch (RuntimeException | Error e) {
      throw cursor.failure(e);
    }
    if (origin == lp) {
      local += count - missed;
    } else {
      remote += count - missed;
      if (tallies != null) {
        tallies.countRemote(receivers, count, origin, sender);
      }
    }
  }

  /**
   * {@code jit.options} keeps the JIT from inlining this and {@link #handAndCount}. In their caller
   * they would often run short of registers, which makes a whole run 7% slower.
   */
  private void handToAll(Object message, int[] receivers, int count) {
    for (int i = 0; i < count; i++) {
      hand(message, receivers[i]);
    }
  }

  /**
   * A loop of its own. In one that counted only in some steps, the JIT would often find the call
   * cold and leave it, which makes every delivery slower by half.
   *
   * <p>The JIT has no register to spare here. So this has few variables, and takes the bare array,
   * which it would otherwise keep in two forms.
   */
  private void handAndCount(Object message, int[] receivers, int count, int[] locals) {
    for (int i = 0; i < count; i++) {
      int slot = receivers[i];
      // First, or it would wait for the addresses of the entity's stores.
      locals[slot]++;
      hand(message, slot);
    }
  }

  @SuppressWarnings("unchecked") // A message of the wrong type fails in the entity's bridge method.
  private void hand(Object message, int slot) {
    Entity<Object> receiver = (Entity<Object>) residents.entity(slot);
    if (receiver == null) {
      missed++;
    } else {
      receiver.receive(cursor.at(slot), shared ? message : copier.copy(message), this);
    }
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
