package io.maha.models;

import io.maha.model.Graph;
import io.maha.model.RandomStream;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * Barabási and Albert's graph: it starts as a clique, and each new vertex joins earlier ones with a
 * chance in proportion to their degree.
 */
record ScaleFree(int vertices, int edgesPerVertex, long seed) {
  /** Lets the LPs of a process share one copy, as they do a graph from a file. */
  private static final Map<ScaleFree, WeakReference<Graph>> IN_USE = new HashMap<>();

  Graph graph() {
    synchronized (ScaleFree.class) {
      WeakReference<Graph> shared = IN_USE.get(this);
      Graph graph = shared == null ? null : shared.get();
      if (graph == null) {
        IN_USE.values().removeIf(other -> other.get() == null);
        graph = generate();
        IN_USE.put(this, new WeakReference<>(graph));
      }
      return graph;
    }
  }

  private Graph generate() {
    RandomStream random = new Random(seed)::nextLong;
    int[] ends = new int[2 * vertices * edgesPerVertex];
    int[] chosenBy = new int[vertices];
    Arrays.fill(chosenBy, -1);
    int count = 0;
    for (int vertex = 1; vertex < vertices; vertex++) {
      int earlierEnds = count;
      for (int edge = 0; edge < Math.min(vertex, edgesPerVertex); edge++) {
        int target = edge;
        if (vertex > edgesPerVertex) {
          // A vertex is among the ends once for each of its edges.
          do {
            target = ends[random.nextInt(earlierEnds)];
          } while (chosenBy[target] == vertex);
          chosenBy[target] = vertex;
        }
        ends[count++] = vertex;
        ends[count++] = target;
      }
    }
    return Graph.of(vertices, ends, count);
  }
}
