package io.maha.runtime.space;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Entity;
import io.maha.model.World;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.ProximitySettings.Algorithm;
import io.maha.runtime.entity.Residents;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Senders stand on a lattice, so many share a spot, and some die or lose their slots. */
class SpatialIndexTest {
  private static final int SIDE = 16;
  private static final int ENTITIES = 400;
  private static final double[] RANGES = {0, 2, SIDE, Double.POSITIVE_INFINITY};

  private record Idle() implements Entity<String> {}

  private final Residents residents = new Residents();
  private final SplittableRandom random = new SplittableRandom(1);
  private final int[] xs = random.ints(ENTITIES, 0, SIDE).toArray();
  private final int[] ys = random.ints(ENTITIES, 0, SIDE).toArray();

  SpatialIndexTest() {
    IntStream.range(0, ENTITIES).forEach(id -> residents.add(id, xs[id], ys[id], 1, new Idle()));
  }

  @ParameterizedTest(name = "torus {0}, reordered {1}, distances reused {2}")
  @CsvSource({
    "true, false, false",
    "true, true, false",
    "true, true, true",
    "false, false, true",
    "false, true, false"
  })
  void aBroadcastFindsAllInRangeButItsSender(boolean torus, boolean reordered, boolean reuse) {
    IntStream.range(0, ENTITIES).filter(SpatialIndexTest::dies).forEach(residents::kill);
    residents.compact();

    SpatialIndex index = newIndex(torus, reuse);
    index.build(2);
    int[] points = IntStream.range(0, ENTITIES).map(id -> index.pointOf(id, id)).toArray();
    assertThat(Arrays.stream(points).filter(point -> point != SpatialIndex.NO_POINT))
        .hasSizeBetween(ENTITIES / 2, residents.count() - 1);
    if (reordered) {
      index.reorderResidents();
    }

    for (int id = 0; id < ENTITIES; id++) {
      int sender = id;
      for (double range : RANGES) {
        List<Integer> expected =
            IntStream.range(0, ENTITIES)
                .filter(other -> other != sender && !dies(other))
                .filter(other -> isInRange(other, xs[sender], ys[sender], range, torus))
                .boxed()
                .toList();
        int found = index.receivers(sender, points[sender], xs[sender], ys[sender], range);
        assertThat(idsOf(index.receiverSlots(), found)).isEqualTo(expected);
      }
    }
  }

  /** A search overshoots each row: into the next ones if few are left, and past the last point. */
  @Test
  void aShrinkingPopulationIsFoundOnceEach() {
    SpatialIndex index = newIndex(false, false);
    for (int alive = ENTITIES - 1; alive >= 0; alive--) {
      residents.kill(alive);
      residents.compact();
      index.build(2);
      for (int query = 0; query < 20; query++) {
        int x = random.nextInt(SIDE);
        int y = random.nextInt(SIDE);
        int range = random.nextInt(SIDE / 2);
        List<Integer> expected =
            IntStream.range(0, alive)
                .filter(id -> isInRange(id, x, y, range, false))
                .boxed()
                .toList();
        int found = index.receivers(ENTITIES, SpatialIndex.NO_POINT, x, y, range);
        assertThat(idsOf(index.receiverSlots(), found)).isEqualTo(expected);
      }
    }
  }

  /** The world is populated, or the index would make do with one cell. */
  private SpatialIndex newIndex(boolean torus, boolean reuse) {
    World empty = torus ? World.torus(SIDE, SIDE) : World.plane(SIDE, SIDE);
    return new SpatialIndex(
        empty.populate(ENTITIES, id -> new Idle()),
        residents,
        new ProximitySettings(Algorithm.GRID, 0, reuse));
  }

  private boolean isInRange(int id, int x, int y, double range, boolean torus) {
    return squared(xs[id] - x, torus) + squared(ys[id] - y, torus) <= range * range;
  }

  private static boolean dies(int id) {
    return id % 7 == 0;
  }

  private static int squared(int offset, boolean torus) {
    int shortest = torus ? Math.min(Math.abs(offset), SIDE - Math.abs(offset)) : offset;
    return shortest * shortest;
  }

  private List<Integer> idsOf(int[] slots, int count) {
    return Arrays.stream(slots, 0, count)
        .mapToObj(slot -> (int) residents.id(slot))
        .sorted()
        .toList();
  }
}
