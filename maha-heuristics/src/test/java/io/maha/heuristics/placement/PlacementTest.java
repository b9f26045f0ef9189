package io.maha.heuristics.placement;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Area;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementTest {
  @Property(tries = 100, seed = "1")
  void aShuffleListsEveryIdOnce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int size) {
    assertThat(LongStream.range(0, size).map(new Shuffle(size, seed)::at).sorted().toArray())
        .isEqualTo(LongStream.range(0, size).toArray());
  }

  @Property(tries = 100, seed = "1")
  void bricksAreEvenHoweverCrowdedTheEntitiesAre(
      @ForAll long seed,
      @ForAll @IntRange(max = 500) int entities,
      @ForAll @IntRange(min = 1, max = 40) int lps,
      @ForAll @IntRange(min = 1, max = 50) int spots) {
    Random random = new Random(seed);
    double[] xs = random.ints(entities, 0, spots).mapToDouble(spot -> 50.0 - spot).toArray();
    double[] ys = random.ints(entities, 0, spots).asDoubleStream().toArray();

    int[] owners =
        new Bricks(new Area(50, 100, false), new Blocks(entities, lps), UnaryOperator.identity())
            .assign(0, xs, ys);

    int[] counts = new int[lps];
    Arrays.stream(owners).forEach(lp -> counts[lp]++);
    assertThat(Arrays.stream(counts))
        .allMatch(count -> count == entities / lps || count == entities / lps + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "60, 60, 2, 2, 1",
    "61, 60, 2, 1, 2",
    "60, 60, 4, 2, 2",
    "60, 60, 6, 3, 2",
    "60, 600, 3, 3, 1",
    "240, 60, 16, 2, 8"
  })
  void bricksHaveTheShortestBordersAndAtATieLieLevel(
      int width, int height, int lps, int rows, int columns) {
    int side = 24;
    double[] xs = new double[side * side];
    double[] ys = new double[xs.length];
    int[] expected = new int[xs.length];
    for (int point = 0; point < xs.length; point++) {
      int column = point % side;
      int row = point / side;
      xs[point] = (double) width * column / side;
      ys[point] = (double) height * row / side;
      expected[point] = (row * rows / side) * columns + column * columns / side;
    }

    Bricks bricks =
        new Bricks(
            new Area(width, height, true), new Blocks(xs.length, lps), UnaryOperator.identity());

    assertThat(bricks.assign(0, xs, ys)).isEqualTo(expected);
  }
}
