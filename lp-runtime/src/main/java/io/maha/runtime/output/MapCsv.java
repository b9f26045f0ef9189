package io.maha.runtime.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.maha.runtime.Snapshot;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Where a sample of the entities is, and on which LP, in a few steps of the run. */
final class MapCsv implements AutoCloseable {
  private static final int ENTITIES = 4000;
  private static final int FRAMES = 40;

  private final RowFile file;
  private final Set<Long> frames = new HashSet<>();

  MapCsv(Path path, long steps) {
    file = new RowFile(path);
    for (int frame = 0; frame < FRAMES - 1; frame++) {
      // Denser early in the run, where clusters form.
      double part = frame / (FRAMES - 1.0);
      frames.add((long) Math.ceil(steps * part * part));
    }
    frames.add(steps);
  }

  static Snapshot.Request sample(long population) {
    return new Snapshot.Request(Math.min(1, (double) ENTITIES / population), false);
  }

  void continueAfter(long step) {
    file.continueAfter(step);
  }

  boolean wants(long step) {
    return frames.contains(step);
  }

  void add(Snapshot snapshot, Snapshot.Request sample) {
    StringBuilder rows = new StringBuilder(file.needsHeader() ? "step,id,lp,x,y\n" : "");
    // The limit is for a population that has grown since it was last counted.
    snapshot.entities().stream()
        .filter(entity -> sample.includes(entity.id()))
        .limit(2 * ENTITIES)
        .forEach(entity -> addRow(snapshot.step(), entity, rows));
    file.append(rows);
    // The next frame may be far off, and a live map waits for this one.
    file.flush(false);
  }

  private static void addRow(long step, Snapshot.Entry entity, StringBuilder rows) {
    rows.append(step).append(',').append(entity.id()).append(',').append(entity.lp());
    rows.append(',').append(coordinate(entity.x()));
    rows.append(',').append(coordinate(entity.y())).append('\n');
  }

  /** Several times faster than Java 17's own printing, for which every LP would wait. */
  private static String coordinate(double value) {
    return NumberOutput.toString((float) value, true);
  }

  void sync() {
    file.sync();
  }

  @Override
  public void close() {
    file.close();
  }
}
