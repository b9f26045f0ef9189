package io.maha.runtime.output;

import io.maha.model.World;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunListener;
import io.maha.runtime.Snapshot;
import io.maha.runtime.StepReport;
import io.maha.runtime.Timeline;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes steps.csv, and map.csv and the snapshots beside it. Every fault is a {@link RunFailure}.
 */
public final class RunFiles implements RunListener, AutoCloseable {
  public static final String MAP = "map.csv";
  public static final String SNAPSHOTS = "snapshots";

  private static final Snapshot.Request EVERYTHING = new Snapshot.Request(1, true);

  private final StepsCsv steps;
  private final @Nullable MapCsv map;
  private final SnapshotFiles snapshots;
  private long population;
  private Snapshot.Request sample = EVERYTHING;

  public RunFiles(
      Path stepsCsv, World world, Timeline timeline, long lastStep, long snapshotEverySteps) {
    steps = new StepsCsv(stepsCsv, timeline, lastStep);
    map =
        world.shape() == World.Shape.NONE
            ? null
            : new MapCsv(stepsCsv.resolveSibling(MAP), lastStep);
    snapshots = new SnapshotFiles(stepsCsv.resolveSibling(SNAPSHOTS), snapshotEverySteps, lastStep);
    population = world.entities();
  }

  @Override
  public void started(long step) {
    steps.continueAfter(step);
    snapshots.continueAfter(step);
    if (map != null) {
      map.continueAfter(step);
    }
  }

  @Override
  public void stepped(StepReport report) {
    steps.add(report);
    population = report.entities();
  }

  @Override
  public Optional<Snapshot.Request> snapshotWanted(long step) {
    sample = MapCsv.sample(population);
    if (snapshots.wants(step)) {
      return Optional.of(EVERYTHING);
    }
    return map != null && map.wants(step) ? Optional.of(sample) : Optional.empty();
  }

  @Override
  public void snapshot(Snapshot snapshot) {
    if (snapshots.wants(snapshot.step())) {
      snapshots.add(snapshot);
    }
    if (map != null && map.wants(snapshot.step())) {
      map.add(snapshot, sample);
    }
  }

  @Override
  public void committing(long step) {
    steps.sync();
    if (map != null) {
      map.sync();
    }
  }

  @Override
  public void close() {
    try (steps) {
      if (map != null) {
        map.close();
      }
    }
  }
}
