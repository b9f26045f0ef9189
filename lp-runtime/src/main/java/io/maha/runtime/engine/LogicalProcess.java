package io.maha.runtime.engine;

import io.maha.runtime.Cost;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Signals;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.checkpoint.Checkpoints;
import io.maha.runtime.checkpoint.Totals;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.messaging.Router;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.migration.Migration;
import io.maha.runtime.space.SpatialIndex;
import io.maha.runtime.transport.Link;
import io.maha.runtime.transport.Peers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The time-stepped loop of one LP, on one thread. Between {@link #advance} and {@link #exchange}
 * nothing is on its way between LPs, which is where a run is saved, stopped and resumed.
 */
final class LogicalProcess {
  private static final int SAVE = 1;
  private static final int STOP = 2;

  /** Entities drift slowly, so their slots need to be put back in spatial order only this often. */
  private static final int REORDER_STEPS = 32;

  private static final int PACK_STEPS = 2 * REORDER_STEPS;

  private final RunPlan plan;
  private final Signals signals;
  private final CostClock clock = new CostClock();
  private final Stage stage;
  private final Peers peers;
  private final SpatialIndex index;
  private final Router router;
  private final Delivery delivery;
  private final Migration migration;
  private final Reporter reporter;
  private final Photographer photographer;
  private final @Nullable Checkpoints checkpoints;

  LogicalProcess(
      RunPlan plan,
      int lp,
      @Nullable Link link,
      LoadMap loads,
      @Nullable CheckpointSettings saving,
      RunListener listener,
      Signals signals) {
    this.plan = plan;
    this.signals = signals;
    stage = new Stage(plan, lp);
    peers = new Peers(lp, plan.lps(), link, stage.model, clock);
    index = new SpatialIndex(stage.world, stage.residents, plan.proximity());
    router = new Router(stage.world, stage.residents, index, peers);
    delivery = new Delivery(stage, index, lp);
    migration = new Migration(plan, stage.area(), stage.residents, peers, loads, clock);
    reporter = new Reporter(stage, peers, listener);
    photographer = new Photographer(stage.residents, peers, listener);
    checkpoints =
        saving == null ? null : new Checkpoints(saving, plan, stage.model, peers, listener);
  }

  Outcome run() {
    start();
    Outcome outcome = stepToEnd();
    peers.sayFarewell();
    return outcome;
  }

  private void start() {
    Optional<Checkpoints.Resumed> resumed =
        checkpoints == null
            ? Optional.empty()
            : checkpoints.resume(stage.residents, stage.outbox());
    resumed.ifPresentOrElse(
        checkpoint -> stage.resumeAt(checkpoint.step()),
        () -> new Populator(plan, stage, peers).populate());
    migration.open();
    // Start-up ends for all LPs together, so that none counts it as waiting in the first step.
    peers.exchange();
    reporter.start(resumed.map(Checkpoints.Resumed::totals).orElseGet(Totals::none));
    if (resumed.isEmpty()) {
      photographer.writeRequest(0);
      peers.exchange();
      photographer.readRequest();
      photographer.takeIfRequested(0);
    }
    clock.restart();
  }

  private Outcome stepToEnd() {
    while (stage.step() < plan.steps()) {
      signals.throwIfFailed();
      int requests = exchange();
      advance();
      photographer.takeIfRequested(stage.step());
      if (stage.step() == plan.steps()) {
        reporter.reportNow();
      } else if ((requests & STOP) != 0) {
        return new Outcome.Stopped(stage.step(), save());
      } else if (checkpoints != null
          && ((requests & SAVE) != 0 || checkpoints.isDueAfter(stage.step()))) {
        save();
      }
    }
    return reporter.conclude(clock);
  }

  /** Ends a step among the LPs, and returns what any of them asks of all after the next. */
  private int exchange() {
    Sends outbox = stage.outbox();
    clock.switchTo(Cost.LOCAL_INTERACTION);
    index.build(usualRange(outbox), stage.step() % REORDER_STEPS == 0);
    if (stage.step() % PACK_STEPS == 0) {
      stage.residents.pack();
    }

    clock.switchTo(Cost.HEURISTIC);
    migration.propose(stage.step(), delivery.total(), outbox);
    migration.announce();
    clock.switchTo(peers.count() > 1 ? Cost.REMOTE_INTERACTION : Cost.LOCAL_INTERACTION);
    writeRequests();
    reporter.write();
    photographer.writeRequest(stage.step() + 1);
    router.announce(outbox);

    peers.exchange();

    Cost routing = clock.switchTo(Cost.HEURISTIC);
    migration.agree();
    clock.switchTo(routing);
    int requests = readRequests();
    reporter.read();
    photographer.readRequest();
    router.listen(outbox);
    return requests;
  }

  private void advance() {
    delivery.deliver(router.route(stage.beginStep()), migration.tallies(), clock);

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

    clock.switchTo(Cost.SYNCHRONIZATION);
    reporter.stepped(delivery.local(), delivery.remote(), migrations, migration.shares());
  }

  private boolean save() {
    reporter.reportNow();
    clock.switchTo(Cost.CHECKPOINT);
    return checkpoints != null
        && checkpoints.save(stage.step(), stage.residents, stage.outbox(), reporter.totals());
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

  private void writeRequests() {
    boolean due = peers.self() == 0 && checkpoints != null && checkpoints.isDueNow();
    int requests = (due ? SAVE : 0) | (signals.stopRequested() ? STOP : 0);
    for (int peer = 0; peer < peers.count(); peer++) {
      peers.to(peer).putByte(requests);
    }
  }

  private int readRequests() {
    int requests = 0;
    for (int peer = 0; peer < peers.count(); peer++) {
      requests |= peers.from(peer).getByte();
    }
    return requests;
  }
}
