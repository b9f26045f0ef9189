package io.maha.runtime.peu;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.control.PeuLaunch;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.Traffic;
import io.maha.runtime.load.LoadMap;
import io.maha.runtime.output.FirstRun;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.study.Board;
import io.maha.runtime.study.FinishedRun;
import io.maha.runtime.study.RunArchive;
import io.maha.runtime.study.Schedule;
import io.maha.runtime.study.StudyResult;
import io.maha.spec.StudySpec;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One PEU's part in a study. Each of a few slots is a thread that makes one run after another, so
 * one run computes while another waits for its peers. PEU 0 chooses the runs and keeps their
 * results, and the others follow it on the {@link Board}.
 */
final class Study implements Work {
  /** A collector keeps a part of the heap that it was given for itself. */
  private static final double HEAP_GIVEN_OVER_USABLE = 1.15;

  private static final long WATCH_MILLIS = 50;
  private static final String IN_RUN = "in the run with seed ";

  private final ValidRun study;
  private final Facilities facilities;
  private final PeuLaunch launch;
  private final Machines machines;
  private final Consumer<String> log;
  private final Warnings warnings;
  private final Schedule schedule;
  private final RunsUnderWay underWay = new RunsUnderWay();
  private final @Nullable RunArchive archive;
  private final @Nullable Board board;
  private volatile OptionalLong firstStep = OptionalLong.empty();
  private volatile int slots;

  Study(ValidRun study, Facilities facilities, Machines machines, Consumer<String> log) {
    this.study = study;
    this.facilities = facilities;
    this.launch = facilities.launch;
    this.machines = machines;
    this.log = log;
    warnings = new Warnings(log);
    schedule =
        new Schedule(
            study.points().size(), study.spec().replications(), study.spec().study().precision());
    archive =
        facilities.store == null
            ? null
            : new RunArchive(facilities.store, study.points(), warnings);
    board =
        launch.peers().size() == 1 ? null : new Board(facilities.sharedMap(), underWay::isEnding);
  }

  @Override
  public Outcome run() {
    if (facilities.leads() && archive != null) {
      archive.restore(schedule, study.runs());
    }
    slots =
        board == null
            ? capacity()
            : board
                .agree(
                    launch.index(), launch.peers().size(), capacity(), launch.timeouts().connect())
                .orElse(0);
    if (facilities.leads()) {
      firstStep = OptionalLong.of(settledSteps());
      log.accept("running a study, " + slots + " at a time");
    }
    runSlots();
    underWay.throwIfFailed();
    if (!facilities.leads()) {
      return underWay.isEnding() ? new Outcome.Stopped(0, false) : new Outcome.Done();
    }
    return IntStream.range(0, study.runs()).anyMatch(schedule::isNeeded)
        ? new Outcome.Stopped(settledSteps(), archive != null)
        : new StudyResult(study, schedule).outcome();
  }

  @Override
  public void requestStop() {
    underWay.stop();
  }

  @Override
  public void abort(RunFailure failure) {
    underWay.fail(failure);
  }

  /** Steps count over all runs, and traffic over those under way. */
  @Override
  public RunProgress progress() {
    OptionalLong first = firstStep;
    long settled = settledSteps();
    List<RunProgress> runs = underWay.progress();
    return warnings.addedTo(
        first.isPresent(),
        first.orElse(0),
        Math.min(study.totalSteps(), settled + runs.stream().mapToLong(RunProgress::step).sum()),
        runs.stream().mapToLong(RunProgress::entities).sum(),
        runs.stream().map(RunProgress::traffic).reduce(Traffic.NONE, Traffic::plus),
        archive == null || settled == 0 ? OptionalLong.empty() : OptionalLong.of(settled));
  }

  @Override
  public void describe(ObjectNode result) {
    result
        .putObject("study")
        .put("concurrency", slots)
        .set("points", new StudyResult(study, schedule).points());
  }

  /** How many runs this PEU has the memory for. */
  private int capacity() {
    long byHeap =
        (long) (HEAP_GIVEN_OVER_USABLE * Runtime.getRuntime().maxMemory())
            / study.memory().heapBytes();
    long bySharedMemory = launch.sharedMemory().bytes() / study.memory().sharedMemoryBytes();
    return (int)
        Math.max(
            1,
            Math.min(
                study.concurrency(StudySpec.MAX_CONCURRENCY), Math.min(byHeap, bySharedMemory)));
  }

  /** The steps of the runs that are finished, or that precision has made needless. */
  private long settledSteps() {
    return IntStream.range(0, study.runs())
        .filter(run -> !schedule.isNeeded(run))
        .mapToLong(run -> pointOf(run).first().steps())
        .sum();
  }

  private void runSlots() {
    CountDownLatch running = new CountDownLatch(slots);
    for (int index = 0; index < slots; index++) {
      int slot = index;
      Thread thread = new Thread(() -> runSlot(slot, running), "slot-" + slot);
      thread.setDaemon(true);
      thread.start();
    }
    try {
      // A follower's slot may be stuck in a call to a PEU 0 that is gone, and has nothing to keep.
      boolean over = false;
      while (!over) {
        over =
            running.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)
                || (!facilities.leads() && underWay.isEnding() && underWay.progress().isEmpty());
      }
    } catch (InterruptedException e) {
      underWay.fail(Peu.asFailure(e));
      Thread.currentThread().interrupt();
    }
  }

  private void runSlot(int slot, CountDownLatch running) {
    try {
      if (facilities.leads()) {
        lead(slot);
      } else {
        follow(slot, Objects.requireNonNull(board));
      }
    } catch (RuntimeException e) {
      underWay.fail(e);
    } catch (Error e) {
      underWay.fail(Peu.asFailure(e));
    } finally {
      running.countDown();
    }
  }

  private void lead(int slot) {
    for (int run = choose(slot); run >= 0; run = choose(slot)) {
      make(run, slot);
    }
  }

  private int choose(int slot) {
    // After a failure the others hear nothing, since they would report a stop in place of its
    // cause.
    underWay.throwIfFailed();
    int run = underWay.isEnding() ? Board.STOPPED : schedule.take().orElse(Board.FINISHED);
    if (board != null) {
      board.post(slot, run);
    }
    return run;
  }

  private void follow(int slot, Board notices) {
    int run = notices.next(slot, OptionalInt.empty());
    for (; run >= 0; run = notices.next(slot, OptionalInt.of(run))) {
      if (launch.index() < pointOf(run).first().spec().peus()) {
        make(run, slot);
      }
    }
    if (run == Board.STOPPED) {
      underWay.stop();
    }
  }

  private void make(int run, int slot) {
    int point = schedule.pointOf(run);
    int replication = schedule.replicationOf(run);
    ValidRun replica = pointOf(run).replica(replication);
    Instant start = Instant.now();
    try (LoadMap loads = facilities.loadMap(replica, run)) {
      Path stepsCsv = run == 0 ? FirstRun.stepsCsv(facilities.stepsCsv()) : null;
      LoneRun.Setup setup =
          new LoneRun.Setup(
              facilities.mesh(run, replica.spec().peus(), slot, slots),
              loads,
              facilities.checkpoints(
                  replica, archive == null ? null : archive.sectionOf(point, replication)),
              stepsCsv);
      LoneRun lone = new LoneRun(replica, setup, warnings, line -> {});
      if (underWay.make(lone) instanceof Outcome.Complete complete) {
        ObjectNode result =
            ResultJson.of(complete, replica.resolved(), 0, Duration.between(start, Instant.now()));
        result.set("provenance", Provenance.of(replica).set("machines", machines.all()));
        FirstRun.saveResult(stepsCsv, result);
        if (archive != null) {
          archive.keep(
              point,
              replication,
              JsonText.of(result),
              lone.progress().checkpointStep().isPresent());
        }
        schedule.finish(run, FinishedRun.of(result));
        log.accept("finished replication " + (replication + 1) + " of point " + (point + 1));
      }
    } catch (RunFailure failure) {
      throw naming(run, replica, failure);
    }
  }

  /** Says which run failed, unless the failure has spread to this run from one that has said so. */
  private RunFailure naming(int run, ValidRun replica, RunFailure failure) {
    if (failure.kind() != RunFailure.Kind.MODEL
        || String.valueOf(failure.getMessage()).contains(IN_RUN)) {
      return failure;
    }
    String settings =
        pointOf(run)
            .settings()
            .propertyStream()
            .map(entry -> ", " + entry.getKey() + "=" + entry.getValue().asText())
            .collect(Collectors.joining());
    return new RunFailure(
        failure.kind(),
        IN_RUN + replica.spec().seed() + settings + ": " + failure.getMessage(),
        failure);
  }

  private ValidRun.Point pointOf(int run) {
    return study.points().get(schedule.pointOf(run));
  }
}
