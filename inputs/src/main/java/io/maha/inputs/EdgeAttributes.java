package io.maha.inputs;

import io.maha.model.Graph;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Gathers the numbers that a file gives its edges. Text, and attributes beyond a few, are dropped.
 */
final class EdgeAttributes {
  static final int MAX_ATTRIBUTES = 16;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");

  private record Column(IntArrayList ends, DoubleArrayList values) {}

  private final Map<String, Column> columns = new LinkedHashMap<>();

  void add(int source, int target, String attribute, String text) {
    String name = attribute.toLowerCase(Locale.ROOT);
    if ((columns.size() < MAX_ATTRIBUTES || columns.containsKey(name))
        && NUMBER.matcher(text.strip()).matches()) {
      Column column =
          columns.computeIfAbsent(
              name, unused -> new Column(new IntArrayList(), new DoubleArrayList()));
      column.ends.add(source);
      column.ends.add(target);
      column.values.add(Double.parseDouble(text));
    }
  }

  Graph addedTo(Graph plain) {
    Graph graph = plain;
    for (Map.Entry<String, Column> column : columns.entrySet()) {
      graph =
          graph.withEdgeValues(
              column.getKey(),
              column.getValue().ends.toIntArray(),
              column.getValue().values.toDoubleArray());
    }
    return graph;
  }
}
