package io.maha.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.models.Flocking;
import io.maha.runtime.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  @Test
  void snapshotsShowTheSameEntitiesOnAnyLayout() {
    List<Snapshot> alone = snapshots(TestRun.of(Flocking::new));
    List<Snapshot> spread =
        snapshots(TestRun.of(Flocking::new).layout(2, 2).heuristic("eha").eager());

    assertThat(alone).extracting(Snapshot::step).containsExactly(0L, 5L, 10L);
    assertThat(spread).usingRecursiveComparison().ignoringFields("entities.lp").isEqualTo(alone);
    List<Snapshot.Entry> last = spread.get(2).entities();
    assertThat(last).hasSizeBetween(150, 250).extracting(Snapshot.Entry::lp).contains(0, 1, 2, 3);
    assertThat(last).extracting(Snapshot.Entry::hash).doesNotHaveDuplicates();
    assertThat(last.get(0).fields()).containsKeys("heading.x", "heading.y");
  }

  private static List<Snapshot> snapshots(TestRun run) {
    run.snapshotEvery(5, new Snapshot.Request(0.1, true)).complete();
    return run.snapshots;
  }
}
