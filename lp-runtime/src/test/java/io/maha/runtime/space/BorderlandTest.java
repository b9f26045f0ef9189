package io.maha.runtime.space;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Entity;
import io.maha.model.World;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BorderlandTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "10000, 10000, 250, 10000",
    "31623, 31623, 250, 100000",
    "100000, 100000, 250, 1000000",
    "200000, 900, 250, 100000",
    "3000, 70000, 0, 500000"
  })
  void isClearOnlyOutOfRangeOfEveryMarkedEntity(
      double width, double height, double hint, long entities) {
    World plain = World.torus(width, height).populate(entities, id -> new Entity<Object>() {});
    World world = hint > 0 ? plain.withRange(hint) : plain;
    Space space = Space.of(world);
    Tiling tiling = new Tiling(world);
    Borderland borderland = new Borderland(world, tiling);
    double usualRange = hint > 0 ? hint : 5 * space.spacing(entities);

    for (int trial = 0; trial < 300; trial++) {
      // Every third entity is at the seam.
      double x = random.nextDouble(trial % 3 == 0 ? usualRange : width) % width;
      double y = random.nextDouble(trial % 3 == 0 ? usualRange : height) % height;
      int column = tiling.x.cells().of(x);
      int row = tiling.y.cells().of(y);
      borderland.clear();
      borderland.markTile(tiling.tile(column / 8, row / 8), Tiling.cellBit(column, row));
      borderland.widen();

      for (int probe = 0; probe < 100; probe++) {
        double spread = usualRange * (probe % 2 == 0 ? 2 : 12);
        double fromX = (x + random.nextDouble(-spread, spread) + 10 * width) % width;
        double fromY = (y + random.nextDouble(-spread, spread) + 10 * height) % height;
        double distance = Math.sqrt(space.squaredDistance(x, y, fromX, fromY));
        assertThat(borderland.isClear(fromX, fromY, distance)).isFalse();
      }
      assertThat(borderland.isClear((x + width / 2) % width, (y + height / 2) % height, usualRange))
          .isTrue();
    }
  }
}
