package io.maha.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Numbers that a file gives a graph's edges, by the attribute's name. */
final class EdgeValues {
  static final EdgeValues NONE = new EdgeValues(Map.of());

  /** One value for each entry of the graph's adjacency, or NaN. */
  private final Map<String, double[]> columns;

  private EdgeValues(Map<String, double[]> columns) {
    this.columns = columns;
  }

  /** Of an edge that is given twice, the first value stands. A negative entry is passed over. */
  EdgeValues with(String name, int adjacency, int[] entries, double[] values) {
    double[] column = new double[adjacency];
    Arrays.fill(column, Double.NaN);
    for (int i = values.length - 1; i >= 0; i--) {
      if (entries[i] >= 0) {
        column[entries[i]] = values[i];
      }
    }
    Map<String, double[]> more = new HashMap<>(columns);
    more.put(name, column);
    return new EdgeValues(more);
  }

  double get(String name, int entry) {
    double[] column = columns.get(name);
    return column == null || entry < 0 ? Double.NaN : column[entry];
  }

  long memoryBytes() {
    return columns.values().stream().mapToLong(column -> (long) Double.BYTES * column.length).sum();
  }
}
