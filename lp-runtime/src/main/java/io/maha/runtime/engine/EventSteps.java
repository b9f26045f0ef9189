package io.maha.runtime.engine;

import io.maha.runtime.Cost;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Signals;
import io.maha.runtime.Timeline;
import io.maha.runtime.Traffic;
import io.maha.runtime.checkpoint.Undelivered;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.events.AddressBook;
import io.maha.runtime.events.Agenda;
import io.maha.runtime.events.Conservative;
import io.maha.runtime.events.Courier;
import io.maha.runtime.events.Site;
import io.maha.runtime.events.Synchronizer;
import io.maha.runtime.events.TimeWarp;
import io.maha.runtime.federation.Federation;
import io.maha.runtime.federation.Gateway;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.migration.Migration;
import io.maha.runtime.migration.Outgoing;
import io.maha.runtime.transport.Peers;
import org.jspecify.annotations.Nullable;

/** Steps that each commit the events of an equal stretch of time. Entities move between them. */
final class EventSteps implements Pace {
  /** An event on its way, without its payload. */
  private static final int EVENT_BYTES = 20;

  private record Sent(int sends, int spatialSends, int messageBytes) implements Outgoing {}

  private final RunPlan plan;
  private final Stage stage;
  private final Migration migration;
  private final CostClock clock;
  private final Agenda agenda = new Agenda();
  private final AddressBook addresses;
  private final Courier courier;
  private final Gateway gateway;
  private final EventDelivery delivery;
  private final Synchronizer synchronizer;
  private boolean exhausted;

  /** Only LP 0 is given the federation, if the run has one. */
  EventSteps(
      RunPlan plan,
      Stage stage,
      Peers peers,
      Migration migration,
      CostClock clock,
      Signals signals,
      @Nullable Federation federation) {
    this.plan = plan;
    this.stage = stage;
    this.migration = migration;
    this.clock = clock;
    addresses = new AddressBook(stage.residents, peers);
    courier = new Courier(agenda, addresses, peers);
    gateway = new Gateway(federation, stage.world, courier, peers, signals);
    delivery = new EventDelivery(stage, gateway, peers.self());
    Site site = new Site(delivery, agenda, courier, peers, clock, signals, stage.world.lookahead());
    // Nothing reaches a lone LP late, so there is nothing to speculate on.
    boolean optimistic =
        plan.timeline().synchronization() == Timeline.Synchronization.OPTIMISTIC && plan.lps() > 1;
    synchronizer = optimistic ? new TimeWarp(site, stage.metrics) : new Conservative(site);
  }

  @Override
  public Undelivered restored() {
    return delivery.emitted();
  }

  @Override
  public void open() {
    delivery.bury();
    addresses.open();
    courier.dispatchAll(delivery.emitted());
    // Nothing lies before the start, so this only brings the first events to their LPs.
    synchronizer.advanceTo(0);
    gateway.open(now());
  }

  @Override
  public Outgoing endStep() {
    long bytes = EVENT_BYTES + stage.world.footprint().messageBytes();
    return new Sent(saturated(delivery.local() + delivery.remote()), 0, saturated(bytes));
  }

  private static int saturated(long value) {
    return (int) Math.min(value, Integer.MAX_VALUE);
  }

  @Override
  public void announce() {
    addresses.writeChanges();
  }

  @Override
  public void listen() {
    addresses.readChanges();
  }

  @Override
  public Traffic advance() {
    stage.beginStep();
    clock.switchTo(Cost.MIGRATION);
    int migrations = plan.balances() ? migrate() : 0;
    delivery.beginStep(migration.tallies());
    exhausted = gateway.advance(synchronizer, now()) == Double.POSITIVE_INFINITY;
    delivery.bury();
    if (plan.balances()) {
      // The order of slots breaks ties between moves, and rollbacks must leave no trace in it.
      stage.residents.sortById();
    }
    return new Traffic(
        delivery.local(), delivery.remote(), migrations, 0, 0, synchronizer.drainOverhead());
  }

  /** Entities go first. Their events follow once the homes know where they are. */
  private int migrate() {
    int departures = migration.depart();
    migration.arrive(stage.step());
    addresses.update(departures);
    if (departures > 0) {
      courier.dispatchAll(
          agenda.extract(event -> event.slotIn(stage.residents) == Residents.ABSENT));
    }
    return departures;
  }

  private double now() {
    return plan.timeline().timeAfter(stage.step(), plan.steps());
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }

  @Override
  public Undelivered undelivered() {
    return agenda.list();
  }
}
