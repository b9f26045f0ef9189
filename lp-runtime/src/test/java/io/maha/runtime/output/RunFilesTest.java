package io.maha.runtime.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Entity;
import io.maha.model.World;
import io.maha.runtime.Snapshot;
import io.maha.runtime.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFilesTest {
  private static final int STEPS = 200;

  @TempDir Path folder;

  /** Does what the engine would, for entities that stand at their id and the step. */
  private Path run(String name, World world, long from, long to, long snapshotEvery)
      throws IOException {
    Path run = Files.createDirectories(folder.resolve(name));
    try (RunFiles files =
        new RunFiles(run.resolve("steps.csv"), world, Timeline.STEPPED, STEPS, snapshotEvery)) {
      files.started(from);
      for (long next = from == 0 ? 0 : from + 1; next <= to; next++) {
        long step = next;
        files
            .snapshotWanted(step)
            .map(
                wanted ->
                    LongStream.range(0, world.entities())
                        .filter(wanted::includes)
                        .mapToObj(id -> entry(id, step)))
            .ifPresent(entries -> files.snapshot(new Snapshot(step, entries.toList())));
      }
    }
    return run;
  }

  private static Snapshot.Entry entry(long id, long step) {
    Map<String, String> fields =
        id == 0 ? Map.of("note", "=1+1,\"x\"", "size", "-1.5E-9") : Map.of("on", "true");
    return new Snapshot.Entry(id, 1, (double) id, (double) step, "Cell", 0, fields);
  }

  private static World torus(int entities) {
    return World.torus(1, 1).populate(entities, id -> new Entity<Object>() {});
  }

  @Test
  void theMapIsASampleInFewFramesThatAreDenserAtFirst() throws IOException {
    List<String> rows =
        Files.readAllLines(run("run", torus(20_000), 0, STEPS, 0).resolve("map.csv"));
    SortedMap<Long, Long> frames = new TreeMap<>();
    rows.stream()
        .skip(1)
        .forEach(row -> frames.merge(Long.valueOf(row.split(",", -1)[0]), 1L, Long::sum));

    assertThat(rows.get(0)).isEqualTo("step,id,lp,x,y");
    assertThat(frames).hasSizeBetween(30, 40).containsKeys(0L, (long) STEPS);
    assertThat(frames.headMap(STEPS / 4L).size()).isGreaterThan(frames.tailMap(STEPS / 2L).size());
    assertThat(frames.values()).allMatch(dots -> dots > 3700 && dots < 4300);
  }

  @Test
  void theMapIsTheSameAfterARestartAndWithSnapshots() throws IOException {
    Path whole = run("whole", torus(5000), 0, STEPS, 0);
    run("restarted", torus(5000), 0, 150, 50);
    run("restarted", torus(5000), 60, 70, 50);
    assertThat(folder.resolve("restarted/snapshots").toFile().list())
        .containsExactlyInAnyOrder("step-000000000.csv", "step-000000050.csv");
    assertThat(run("restarted", torus(5000), 70, STEPS, 50).resolve("map.csv"))
        .hasSameBinaryContentAs(whole.resolve("map.csv"));
  }

  @Test
  void snapshotsQuoteTextAndAWorldWithoutSpaceHasNoMap() throws IOException {
    Path run =
        run("run", World.withoutSpace().populate(2, id -> new Entity<Object>() {}), 0, STEPS, 150);
    assertThat(run.resolve("map.csv")).doesNotExist();
    assertThat(Files.readAllLines(run.resolve("snapshots/step-000000200.csv")))
        .containsExactly(
            "step,id,type,lp,x,y,fields.note,fields.on,fields.size",
            "200,0,\"Cell\",1,0.0,200.0,\"'=1+1,\"\"x\"\"\",,-1.5E-9",
            "200,1,\"Cell\",1,1.0,200.0,,true,");
  }
}
