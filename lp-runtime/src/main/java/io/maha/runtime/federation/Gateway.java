package io.maha.runtime.federation;

import io.maha.model.Publication;
import io.maha.model.World;
import io.maha.runtime.Signals;
import io.maha.runtime.events.Courier;
import io.maha.runtime.events.Event;
import io.maha.runtime.events.EventList;
import io.maha.runtime.events.Synchronizer;
import io.maha.runtime.transport.Peers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins an LP to the run's federation, which lives on LP 0. The LPs never speculate past a horizon,
 * and federates see only what is committed, so either synchroniser serves.
 */
public final class Gateway {
  private final @Nullable Federation federation;
  private final World world;
  private final Courier courier;
  private final Peers peers;
  private final Signals signals;
  private boolean federated;
  private double now;

  public Gateway(
      @Nullable Federation federation, World world, Courier courier, Peers peers, Signals signals) {
    this.federation = federation;
    this.world = world;
    this.courier = courier;
    this.peers = peers;
    this.signals = signals;
  }

  /** Called by all LPs together. */
  public void open(double time) {
    now = time;
    federated = peers.allGather(federation == null ? 0 : 1).get(0)[0] != 0;
    if (federation != null) {
      federation.open(time);
    }
  }

  /** Like {@link Synchronizer#advanceTo}, but only as fast as the federates allow. */
  public double advance(Synchronizer synchronizer, double end) {
    if (!federated) {
      return synchronizer.advanceTo(end);
    }
    // Events that follow migrated entities must be out of the way of the rounds below.
    synchronizer.advanceTo(now);
    while (now < end) {
      takeTurn(synchronizer, end);
    }
    return end;
  }

  private void takeTurn(Synchronizer synchronizer, double end) {
    signals.throwIfFailed();
    Federation.Turn turn =
        federation == null ? new Federation.Turn(now, List.of()) : federation.nextTurn(end);
    List<long[]> said =
        peers.allGather(Double.doubleToLongBits(turn.horizon()), signals.stopRequested() ? 1 : 0);
    double horizon = Double.longBitsToDouble(said.get(0)[0]);
    if (horizon > now) {
      turn.due().forEach(this::inject);
      synchronizer.advanceTo(horizon);
      now = horizon;
    }
    if (federation != null) {
      federation.endTurn();
      if (said.stream().anyMatch(lp -> lp[1] != 0)) {
        federation.close("the run is being stopped");
      }
    }
  }

  private void inject(Stamped message) {
    Publication publication = message.publication();
    Event.Source source =
        new Event.Source(message.sender(), message.serial(), 0, publication.x(), publication.y());
    EventList events = new EventList();
    for (long entity : world.subscribersOf(publication.className())) {
      events.add(new Event(Event.MESSAGE, message.time(), 0, source, entity, publication));
    }
    courier.dispatchAll(events);
  }

  /** Takes a committed event that an entity sent to the federation. */
  public void collect(Event event) {
    if (federation != null) {
      federation.offer(
          new Stamped(event.time, event.sender, event.serial, "", (Publication) event.payload));
    }
  }
}
