package io.maha.runtime.engine;

import io.maha.runtime.Cost;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Traffic;
import io.maha.runtime.checkpoint.Undelivered;
import io.maha.runtime.messaging.Router;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.migration.Migration;
import io.maha.runtime.migration.Outgoing;
import io.maha.runtime.space.SpatialIndex;
import io.maha.runtime.transport.Peers;

/** Steps in which every entity receives what was sent in the last, and then acts. */
final class TimeSteps implements Pace {
  /** Entities drift slowly, so their slots need to be put back in spatial order only this often. */
  private static final int REORDER_STEPS = 32;

  private final Stage stage;
  private final Migration migration;
  private final CostClock clock;
  private final SpatialIndex index;
  private final Router router;
  private final Delivery delivery;

  TimeSteps(RunPlan plan, Stage stage, Peers peers, Migration migration, CostClock clock) {
    this.stage = stage;
    this.migration = migration;
    this.clock = clock;
    index = new SpatialIndex(stage.world, stage.residents, plan.proximity());
    router = new Router(stage.world, stage.residents, index, peers);
    delivery = new Delivery(stage, index, peers.self(), plan.lpsPerPeu());
  }

  @Override
  public Undelivered restored() {
    return stage.outbox();
  }

  @Override
  public void open() {}

  @Override
  public Outgoing endStep() {
    index.build(usualRange(stage.outbox()));
    stage.outbox().locateSenders(index);
    if (stage.step() % REORDER_STEPS == 0) {
      index.reorderResidents();
      stage.residents.pack(stage.copier);
    }
    return stage.outbox();
  }

  /** The model's hint, or else the range of some broadcast of this step. */
  private double usualRange(Sends outbox) {
    if (stage.world.range() > 0 || outbox.added(Sends.BROADCAST) == 0) {
      return stage.world.range();
    }
    int send = 0;
    while (outbox.kind(send) != Sends.BROADCAST) {
      send++;
    }
    return outbox.range(send);
  }

  @Override
  public void announce() {
    router.announce(stage.outbox());
  }

  @Override
  public void listen() {
    router.listen(stage.outbox());
  }

  @Override
  public Traffic advance() {
    delivery.deliver(router.route(stage.beginStep()), migration.tallies(), clock);
    stage.endDelivery();
    clock.switchTo(Cost.MIGRATION);
    int migrations = migration.depart();
    // Those who stay act while the others travel.
    clock.switchTo(Cost.STATE_UPDATE);
    stage.act(0);
    int firstArrival = stage.residents.slots();
    clock.switchTo(Cost.MIGRATION);
    migration.arrive(stage.step());
    clock.switchTo(Cost.STATE_UPDATE);
    stage.act(firstArrival);
    stage.endStep();
    return new Traffic(delivery.local(), delivery.remote(), migrations, 0, 0);
  }

  @Override
  public boolean isExhausted() {
    return false;
  }

  @Override
  public Undelivered undelivered() {
    return stage.outbox();
  }
}
