package io.maha.heuristics.placement;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.balance.Band;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PartitionerTest {
  /** The best cut of a square grid in four is two straight lines. */
  @Test
  void cutsAGridNearlyAsWellAsStraightLines() {
    int side = 60;
    IntFunction<int[]> grid =
        v ->
            IntStream.of(
                    v - side, v + side, v % side > 0 ? v - 1 : -1, (v + 1) % side > 0 ? v + 1 : -1)
                .filter(u -> u >= 0 && u < side * side)
                .toArray();

    assertThat(cut(Partitioner.partition(side * side, grid, 4), grid))
        .isLessThan(13 * 2 * side / 10);
  }

  @Test
  void findsCliquesWhoseVerticesAreInterleaved() {
    IntFunction<int[]> cliques =
        v -> IntStream.range(0, 300).filter(u -> u != v && u % 6 == v % 6).toArray();

    assertThat(cut(Partitioner.partition(300, cliques, 6), cliques)).isZero();
  }

  @Property(seed = "1", tries = 80)
  void keepsEveryPartInTheBandAndRepeatsItself(
      @ForAll @IntRange(max = 700) int vertices,
      @ForAll @IntRange(min = 1, max = 20) int count,
      @ForAll long seed) {
    IntFunction<int[]> graph = starsAndStrays(vertices, new Random(seed));

    int[] parts = Partitioner.partition(vertices, graph, count);

    long[] sizes = new long[count];
    IntStream.of(parts).forEach(part -> sizes[part]++);
    Band band = Band.around((double) vertices / count);
    assertThat(IntStream.range(0, count)).allMatch(part -> band.holds(sizes[part]));
    assertThat(Partitioner.partition(vertices, graph, count)).isEqualTo(parts);
  }

  /** Anything from isolated vertices, through one star, to a random graph. */
  private static IntFunction<int[]> starsAndStrays(int vertices, Random random) {
    List<Set<Integer>> rows = new ArrayList<>();
    IntStream.range(0, vertices).forEach(v -> rows.add(new TreeSet<>()));
    int hubs = Math.min(vertices, 1 << random.nextInt(10));
    for (int edge = vertices * random.nextInt(4); edge > 0; edge--) {
      int a = random.nextInt(hubs);
      int b = random.nextInt(vertices);
      if (a != b) {
        rows.get(a).add(b);
        rows.get(b).add(a);
      }
    }
    return v -> rows.get(v).stream().mapToInt(Integer::intValue).toArray();
  }

  private static long cut(int[] parts, IntFunction<int[]> graph) {
    return IntStream.range(0, parts.length)
        .mapToLong(
            v -> IntStream.of(graph.apply(v)).filter(u -> u > v && parts[u] != parts[v]).count())
        .sum();
  }
}
