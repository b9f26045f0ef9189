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
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One PEU's part in a study, whose runs it makes in {@link Slots}. PEU 0 keeps their results. */
final class Study implements Work {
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
    new Slots(facilities.leads(), schedule, board, underWay, this::make).run(slots);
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
        (long) (MemoryEstimate.HEAP_GIVEN_OVER_USABLE * Runtime.getRuntime().maxMemory())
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

  private void make(int run, int slot) {
    if (launch.index() >= pointOf(run).first().spec().peus()) {
      return;
    }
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
        result.set("provenance", Provenance.of(replica, machines));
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
