package io.maha.heuristics.placement;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Graph placement: cuts a graph into parts of nearly equal size that few edges join, by multilevel
 * recursive bisection. One graph always gives the same parts.
 */
public final class Partitioner {
  /** How far a part may be from its share. The rest of the balancer's band is left to migration. */
  private static final double TOLERANCE = 0.03;

  private static final int COARSEST_VERTICES = 100;
  private static final int INITIAL_TRIES = 8;

  /** The most that a cluster outweighs the mean vertex. Large graphs shrink faster. */
  private static final int GROWTH = 3;

  private static final int LARGE_GRAPH_GROWTH = 12;
  private static final int LARGE_GRAPH_ENTRIES = 1 << 20;

  private final IntFunction<int[]> neighbours;
  private final int[] parts;
  private final int[] numbers;
  private final long leastPart;
  private final long mostPart;
  private final Random random = new Random(1);

  private Partitioner(int vertices, IntFunction<int[]> neighbours, int count) {
    this.neighbours = neighbours;
    parts = new int[vertices];
    numbers = new int[vertices];
    Arrays.fill(numbers, -1);
    double share = (double) vertices / count;
    leastPart = (long) Math.min(Math.floor(share), Math.ceil(share * (1 - TOLERANCE)));
    mostPart = (long) Math.max(Math.ceil(share), Math.floor(share * (1 + TOLERANCE)));
  }

  /**
   * The part, from 0, of each vertex.
   *
   * @param neighbours lists each edge at both its ends; those beyond the vertices are ignored
   */
  public static int[] partition(int vertices, IntFunction<int[]> neighbours, int count) {
    Partitioner partitioner = new Partitioner(vertices, neighbours, count);
    partitioner.split(IntStream.range(0, vertices).toArray(), 0, count);
    return partitioner.parts;
  }

  private void split(int[] vertices, int firstPart, int count) {
    if (count == 1 || vertices.length == 0) {
      Arrays.stream(vertices).forEach(vertex -> parts[vertex] = firstPart);
      return;
    }
    int leftCount = count / 2;
    int rightCount = count - leftCount;
    int size = vertices.length;
    // What lets both sides still be cut into allowed parts. Each level may use its share of that.
    long least = Math.max(leftCount * leastPart, size - rightCount * mostPart);
    long most = Math.min(leftCount * mostPart, size - rightCount * leastPart);
    double even = (double) size * leftCount / count;
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    boolean[] left =
        bisect(
            subgraph(vertices),
            Math.max(least, (long) Math.floor(even - (even - least) / levels)),
            Math.min(most, (long) Math.ceil(even + (most - even) / levels)));
    split(side(vertices, left, true), firstPart, leftCount);
    split(side(vertices, left, false), firstPart + leftCount, rightCount);
  }

  private WeightedGraph subgraph(int[] vertices) {
    for (int i = 0; i < vertices.length; i++) {
      numbers[vertices[i]] = i;
    }
    WeightedGraph graph = WeightedGraph.induced(vertices, numbers, neighbours);
    Arrays.stream(vertices).forEach(vertex -> numbers[vertex] = -1);
    return graph;
  }

  private static int[] side(int[] vertices, boolean[] left, boolean wanted) {
    return IntStream.range(0, left.length)
        .filter(i -> left[i] == wanted)
        .map(i -> vertices[i])
        .toArray();
  }

  private boolean[] bisect(WeightedGraph graph, long least, long most) {
    // Heavy vertices cannot meet a narrow band, and the finer levels will.
    int slack = Arrays.stream(graph.vertexWeights).max().orElse(1) / 2;
    if (graph.vertices() > COARSEST_VERTICES) {
      Coarsening level = new Coarsening(graph, maxClusterWeight(graph), random);
      if (level.coarser.vertices() < 0.95 * graph.vertices()) {
        boolean[] coarse = bisect(level.coarser, least, most);
        boolean[] left = new boolean[graph.vertices()];
        for (int vertex = 0; vertex < left.length; vertex++) {
          left[vertex] = coarse[level.clusterOf[vertex]];
        }
        return new Bisection(graph, left, least - slack, most + slack).refine().left;
      }
    }
    Bisection best = grow(graph, least - slack, most + slack);
    for (int i = 1; i < INITIAL_TRIES; i++) {
      Bisection next = grow(graph, least - slack, most + slack);
      best = next.isBetterThan(best) ? next : best;
    }
    return best.left;
  }

  private static int maxClusterWeight(WeightedGraph graph) {
    long growth = graph.targets.length > LARGE_GRAPH_ENTRIES ? LARGE_GRAPH_GROWTH : GROWTH;
    long grown = growth * graph.totalWeight / graph.vertices();
    return (int) Math.max(2, Math.min(grown, 3L * graph.totalWeight / COARSEST_VERTICES));
  }

  /** Restoring the balance grows the left side greedily from one vertex. */
  private Bisection grow(WeightedGraph graph, long least, long most) {
    boolean[] left = new boolean[graph.vertices()];
    left[random.nextInt(left.length)] = true;
    return new Bisection(graph, left, least, most).refine();
  }
}
