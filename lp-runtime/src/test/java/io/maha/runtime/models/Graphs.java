package io.maha.runtime.models;

import io.maha.model.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;

final class Graphs {
  static final int UNREACHED = -1;

  private Graphs() {}

  static Graph random(int vertices, int edges, long seed) {
    return Graph.of(vertices, new Random(seed).ints(2L * edges, 0, vertices).toArray());
  }

  /** Vertices that are equal modulo the groups have nine in ten of their edges among themselves. */
  static Graph communities(int vertices, int groups, int degree) {
    Random random = new Random(1);
    int[] ends = new int[vertices * degree];
    for (int end = 0; end < ends.length; end += 2) {
      ends[end] = end / 2 % vertices;
      int inGroup = ends[end] % groups + groups * random.nextInt(vertices / groups);
      ends[end + 1] = random.nextInt(10) > 0 ? inGroup : random.nextInt(vertices);
    }
    return Graph.of(vertices, ends);
  }

  /** Each vertex's hops from the nearest source, by breadth-first search. */
  static int[] depths(Graph graph, int... sources) {
    int[] depths = new int[graph.vertices()];
    Arrays.fill(depths, UNREACHED);
    Queue<Integer> queue = new ArrayDeque<>(IntStream.of(sources).boxed().toList());
    queue.forEach(source -> depths[source] = 0);
    while (!queue.isEmpty()) {
      int vertex = queue.remove();
      for (int neighbour : graph.neighbours(vertex)) {
        if (depths[neighbour] == UNREACHED) {
          depths[neighbour] = depths[vertex] + 1;
          queue.add(neighbour);
        }
      }
    }
    return depths;
  }
}
