package io.maha.inputs;

import io.maha.model.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/** The edge records that a reader has met. */
final class Edges {
  /** What a file may announce beyond those that its edges use. Each costs memory but no text. */
  private static final int MAX_UNUSED_VERTICES = 10_000_000;

  private static final int MAX_ENDS = 2_000_000_000;

  private final TextFile file;
  private final IntArrayList ends = new IntArrayList();
  private long records;
  private long loops;

  Edges(TextFile file) {
    this.file = file;
  }

  void add(int from, int to) {
    records++;
    if (from == to) {
      loops++;
    } else if (ends.size() == MAX_ENDS) {
      throw file.refusal("has more than " + MAX_ENDS / 2 + " edges");
    } else {
      ends.add(from);
      ends.add(to);
    }
  }

  /** Counts a record that is known to repeat another. */
  void countRepeat() {
    records++;
  }

  long records() {
    return records;
  }

  long loops() {
    return loops;
  }

  /** Both ends of each edge that is not a loop. */
  IntArrayList ends() {
    return ends;
  }

  void renumber(IntUnaryOperator numbers) {
    int[] all = ends.elements();
    for (int end = 0; end < ends.size(); end++) {
      all[end] = numbers.applyAsInt(all[end]);
    }
  }

  /** Refuses a vertex count that would let a small file take much memory. */
  int announced(long vertices) {
    if (vertices > Math.min(MAX_UNUSED_VERTICES + 2 * records, MAX_ENDS)) {
      throw file.refusal(
          "announces %s vertices for %s edges; at most %s may be without an edge"
              .formatted(vertices, records, MAX_UNUSED_VERTICES));
    }
    return (int) vertices;
  }

  Graph toGraph(int vertices) {
    if (vertices == 0) {
      throw file.refusal("the graph has no vertices");
    }
    return Graph.of(vertices, ends.elements(), ends.size());
  }

  GraphInput toInput(Format format, Graph graph, List<String> notes) {
    return new GraphInput(format, graph, records, loops, List.copyOf(notes));
  }

  /** Names that count up. */
  static long[] countedFrom(long first, int vertices) {
    return LongStream.range(first, first + vertices).toArray();
  }
}
