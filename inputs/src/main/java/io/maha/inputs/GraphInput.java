package io.maha.inputs;

import io.maha.model.Graph;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A graph, and what was merged to make it simple.
 *
 * @param edgeRecords the edges as the file lists them
 * @param selfLoops the records that join a vertex to itself
 */
public record GraphInput(
    Format format, Graph graph, long edgeRecords, long selfLoops, List<String> notes)
    implements Input {

  @Override
  public Map<String, Object> facts() {
    IntSummaryStatistics components = componentSizes();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("nodes", (long) graph.vertices());
    facts.put("edges", graph.edges());
    facts.put("components", components.getCount());
    facts.put("largestComponent", (long) components.getMax());
    facts.put("isolatedNodes", vertices().filter(vertex -> graph.degree(vertex) == 0).count());
    facts.put("edgeRecords", edgeRecords);
    facts.put("selfLoops", selfLoops);
    facts.put("repeatedEdges", edgeRecords - selfLoops - graph.edges());
    if (format == Format.GML || format == Format.GRAPHML) {
      long labels = vertices().mapToObj(graph::label).distinct().count();
      facts.put("repeatedLabels", graph.vertices() - labels);
    }
    return facts;
  }

  private IntStream vertices() {
    return IntStream.range(0, graph.vertices());
  }

  private IntSummaryStatistics componentSizes() {
    IntSummaryStatistics sizes = new IntSummaryStatistics();
    BitSet seen = new BitSet(graph.vertices());
    int[] queue = new int[graph.vertices()];
    for (int root = 0; root < graph.vertices(); root = seen.nextClearBit(root)) {
      int size = 0;
      queue[size++] = root;
      seen.set(root);
      for (int head = 0; head < size; head++) {
        for (int neighbour : graph.neighbours(queue[head])) {
          if (!seen.get(neighbour)) {
            seen.set(neighbour);
            queue[size++] = neighbour;
          }
        }
      }
      sizes.accept(size);
    }
    return sizes;
  }
}
