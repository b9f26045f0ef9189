package io.maha.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * An undirected graph without loops or repeated edges, whose vertices are numbered from 0. It is
 * immutable, so all threads of a process share one.
 *
 * <p>A spec sets a {@link Parameter} of this type to the path of a file. Give the field {@link
 * #EMPTY} as its default. Entities read it through the model, and must not keep it in a field.
 */
public final class Graph {
  public static final Graph EMPTY = of(0);

  private final int[] starts;
  private final int[] neighbours;
  private final Names names;
  private final Names labels;
  private final EdgeValues values;

  private Graph(int[] starts, int[] neighbours, Names names, Names labels, EdgeValues values) {
    this.starts = starts;
    this.neighbours = neighbours;
    this.names = names;
    this.labels = labels;
    this.values = values;
  }

  /** Joins {@code ends[0]} to {@code ends[1]}, and so on. Loops and repeats are dropped. */
  public static Graph of(int vertices, int... ends) {
    return of(vertices, ends, ends.length);
  }

  /** The same, from the first {@code length} ends. */
  public static Graph of(int vertices, int[] ends, int length) {
    if (vertices < 0 || length % 2 != 0) {
      throw new IllegalArgumentException(
          "a graph cannot have " + vertices + " vertices and " + length + " ends of edges");
    }
    int[] starts = new int[vertices + 1];
    for (int end = 0; end < length; end++) {
      starts[Objects.checkIndex(ends[end], vertices)]++;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    int[] neighbours = new int[length];
    for (int end = length - 1; end >= 0; end--) {
      neighbours[--starts[ends[end]]] = ends[end ^ 1];
    }
    int kept = simplify(starts, neighbours);
    Names numbers = new Names.Consecutive(0);
    return new Graph(
        starts,
        kept == length ? neighbours : Arrays.copyOf(neighbours, kept),
        numbers,
        numbers,
        EdgeValues.NONE);
  }

  /** Sorts each row and closes it up over loops and repeats. Returns the entries left. */
  private static int simplify(int[] starts, int[] neighbours) {
    int kept = 0;
    for (int vertex = 0; vertex < starts.length - 1; vertex++) {
      int from = starts[vertex];
      Arrays.sort(neighbours, from, starts[vertex + 1]);
      starts[vertex] = kept;
      int previous = -1;
      for (int entry = from; entry < starts[vertex + 1]; entry++) {
        if (neighbours[entry] != previous && neighbours[entry] != vertex) {
          previous = neighbours[entry];
          neighbours[kept++] = previous;
        }
      }
    }
    starts[starts.length - 1] = kept;
    return kept;
  }

  /** A graph whose vertices have these numbers as their names and labels. */
  public Graph withNames(long[] numbers) {
    requireOneEach(numbers.length);
    Names given = Names.of(numbers);
    return new Graph(starts, neighbours, given, given, values);
  }

  /** A graph whose vertices have these texts as their names and labels. */
  public Graph withNames(List<String> texts) {
    requireOneEach(texts.size());
    Names given = Names.of(texts);
    return new Graph(starts, neighbours, given, given, values);
  }

  public Graph withLabels(List<String> texts) {
    requireOneEach(texts.size());
    return new Graph(starts, neighbours, names, Names.of(texts), values);
  }

  /**
   * A graph in which the edge from {@code ends[2 * i]} to {@code ends[2 * i + 1]} has {@code
   * numbers[i]} for an attribute.
   */
  public Graph withEdgeValues(String attribute, int[] ends, double[] numbers) {
    int[] entries = new int[numbers.length];
    Arrays.setAll(entries, i -> entryOf(ends[2 * i], ends[2 * i + 1]));
    return new Graph(
        starts,
        neighbours,
        names,
        labels,
        values.with(attribute, neighbours.length, entries, numbers));
  }

  /** A number that a GML or GraphML file gives an edge, by the attribute's name in lower case. */
  public OptionalDouble edgeValue(String attribute, int a, int b) {
    double value = values.get(attribute, entryOf(a, b));
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The edge's place in the row of its lower end, or a negative number. */
  private int entryOf(int a, int b) {
    int lower = Math.min(a, b);
    return Arrays.binarySearch(neighbours, starts[lower], starts[lower + 1], Math.max(a, b));
  }

  private void requireOneEach(int count) {
    if (count != vertices()) {
      throw new IllegalArgumentException(count + " names do not fit " + vertices() + " vertices");
    }
  }

  public boolean isEmpty() {
    return vertices() == 0;
  }

  public int vertices() {
    return starts.length - 1;
  }

  public long edges() {
    return neighbours.length / 2;
  }

  public int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** One of a vertex's neighbours, which are in ascending order. The index is below its degree. */
  public int neighbour(int vertex, int index) {
    return neighbours[starts[vertex] + Objects.checkIndex(index, degree(vertex))];
  }

  /** A copy of a vertex's neighbours, in ascending order. */
  public int[] neighbours(int vertex) {
    return Arrays.copyOfRange(neighbours, starts[vertex], starts[vertex + 1]);
  }

  /** What the file's edges call this vertex. No two have the same name. */
  public String name(int vertex) {
    return names.get(Objects.checkIndex(vertex, vertices()));
  }

  /** The label that a GML or GraphML file gives this vertex, or else its name. May repeat. */
  public String label(int vertex) {
    return labels.get(Objects.checkIndex(vertex, vertices()));
  }

  /** The vertex of this name, or else the first with this label. It looks at every vertex. */
  public OptionalInt find(String nameOrLabel) {
    OptionalInt named = names.find(nameOrLabel, vertices());
    return named.isPresent() ? named : labels.find(nameOrLabel, vertices());
  }

  /** About how much heap this graph takes. */
  public long memoryBytes() {
    return Integer.BYTES * ((long) starts.length + neighbours.length)
        + names.memoryBytes()
        + values.memoryBytes()
        + (labels.equals(names) ? 0 : labels.memoryBytes());
  }

  @Override
  public String toString() {
    return "Graph[" + vertices() + " vertices, " + edges() + " edges]";
  }
}
