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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Senders stand on a lattice, so many share a spot, and some die or lose their slots. */
class SpatialIndexTest {
  private static final int SIDE = 16;
  private static final int ENTITIES = 400;
  private static final double[] RANGES = {0, 2, SIDE, Double.POSITIVE_INFINITY};

  private record Idle() implements Entity<String> {}

  private final Residents residents = new Residents();

  @ParameterizedTest(name = "torus {0}, reordered {1}, distances reused {2}")
  @CsvSource({
    "true, false, false",
    "true, true, false",
    "true, true, true",
    "false, false, true",
    "false, true, false"
  })
  void aBroadcastFindsAllInRangeButItsSender(boolean torus, boolean reordered, boolean reuse) {
    SplittableRandom random = new SplittableRandom(1);
    int[] xs = random.ints(ENTITIES, 0, SIDE).toArray();
    int[] ys = random.ints(ENTITIES, 0, SIDE).toArray();
    IntStream.range(0, ENTITIES).forEach(id -> residents.add(id, xs[id], ys[id], 1, new Idle()));
    IntStream.range(0, ENTITIES).filter(SpatialIndexTest::dies).forEach(residents::kill);
    residents.compact();

    World world = torus ? World.torus(SIDE, SIDE) : World.plane(SIDE, SIDE);
    SpatialIndex index =
        new SpatialIndex(world, residents, new ProximitySettings(Algorithm.GRID, 0, reuse));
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
                .filter(
                    other ->
                        squared(xs[other] - xs[sender], torus)
                                + squared(ys[other] - ys[sender], torus)
                            <= range * range)
                .boxed()
                .toList();
        int found = index.receivers(sender, points[sender], xs[sender], ys[sender], range);
        assertThat(idsOf(index.receiverSlots(), found)).isEqualTo(expected);
      }
    }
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
