package io.maha.runtime.engine;

import io.maha.runtime.Cost;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunListener;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Signals;
import io.maha.runtime.Traffic;
import io.maha.runtime.checkpoint.CheckpointSettings;
import io.maha.runtime.checkpoint.Checkpoints;
import io.maha.runtime.checkpoint.Totals;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.metrics.CostClock;
import io.maha.runtime.migration.Migration;
import io.maha.runtime.migration.Outgoing;
import io.maha.runtime.transport.Link;
import io.maha.runtime.transport.Peers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The loop of one LP, on one thread. Between {@link #advance} and {@link #exchange} nothing is on
 * its way between LPs, which is where a run is saved, stopped and resumed.
 */
final class LogicalProcess {
  private static final int SAVE = 1;
  private static final int STOP = 2;

  private final RunPlan plan;
  private final Signals signals;
  private final CostClock clock = new CostClock();
  private final Stage stage;
  private final Peers peers;
  private final Pace pace;
  private final Migration migration;
  private final Reporter reporter;
  private final Photographer photographer;
  private final @Nullable Checkpoints checkpoints;
  private long interactions;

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

    migration = new Migration(plan, stage.area(), stage.residents, peers, loads, clock);
    pace =
        plan.timeline().isEventDriven()
            ? new EventSteps(
                plan, stage, peers, migration, clock, signals, listener.federation().orElse(null))
            : new TimeSteps(plan, stage, peers, migration, clock);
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
            : checkpoints.resume(stage.residents, pace.restored());
    resumed.ifPresentOrElse(
        checkpoint -> stage.resumeAt(checkpoint.step()),
        () -> new Populator(plan, stage, peers).populate());
    pace.open();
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
    while (!isOver()) {
      signals.throwIfFailed();
      int requests = exchange();
      advance();
      photographer.takeIfRequested(stage.step());
      if (isOver()) {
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

  private boolean isOver() {
    return stage.step() == plan.steps() || pace.isExhausted();
  }

  /** Ends a step among the LPs, and returns what any of them asks of all after the next. */
  private int exchange() {
    clock.switchTo(Cost.LOCAL_INTERACTION);
    Outgoing sent = pace.endStep();

    clock.switchTo(Cost.HEURISTIC);
    migration.propose(stage.step(), interactions, sent);
    migration.announce();
    clock.switchTo(peers.count() > 1 ? Cost.REMOTE_INTERACTION : Cost.LOCAL_INTERACTION);
    writeRequests();
    reporter.write();
    photographer.writeRequest(stage.step() + 1);
    pace.announce();

    peers.exchange();

    Cost routing = clock.switchTo(Cost.HEURISTIC);
    migration.agree();
    clock.switchTo(routing);
    int requests = readRequests();
    reporter.read();
    photographer.readRequest();
    pace.listen();
    return requests;
  }

  private void advance() {
    Traffic traffic = pace.advance();
    interactions = traffic.local() + traffic.remote();
    clock.switchTo(Cost.SYNCHRONIZATION);
    reporter.stepped(traffic, migration.shares());
  }

  private boolean save() {
    reporter.reportNow();
    clock.switchTo(Cost.CHECKPOINT);
    return checkpoints != null
        && checkpoints.save(stage.step(), stage.residents, pace.undelivered(), reporter.totals());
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
