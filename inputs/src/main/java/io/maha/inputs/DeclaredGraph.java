package io.maha.inputs;

import io.maha.model.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A graph whose file declares its nodes, before or after the edges that use them. */
final class DeclaredGraph {
  private final TextFile file;
  private final VertexNames names = new VertexNames();
  private final List<String> labels = new ArrayList<>();
  private final BitSet declared = new BitSet();
  private final Edges edges;
  private final EdgeAttributes attributes = new EdgeAttributes();
  private boolean labelled;

  DeclaredGraph(TextFile file) {
    this.file = file;
    edges = new Edges(file);
  }

  /** Returns the node's vertex. */
  int declare(String id, long line) {
    int vertex = vertex(id);
    if (declared.get(vertex)) {
      throw file.refusal(line, "two nodes have the id " + InputException.quote(id));
    }
    declared.set(vertex);
    return vertex;
  }

  void label(int vertex, String label) {
    if (!label.isEmpty()) {
      labels.set(vertex, label);
      labelled = true;
    }
  }

  void join(String source, String target, Map<String, String> values) {
    int from = vertex(source);
    int to = vertex(target);
    edges.add(from, to);
    values.forEach((name, text) -> attributes.add(from, to, name, text));
  }

  private int vertex(String id) {
    int vertex = names.numberOf(id);
    if (vertex == labels.size()) {
      labels.add(id);
    }
    return vertex;
  }

  /** An id that an edge uses and no node has. */
  Optional<String> undeclared() {
    int vertex = declared.nextClearBit(0);
    return vertex < names.count() ? Optional.of(names.all().get(vertex)) : Optional.empty();
  }

  GraphInput toInput(Format format, List<String> notes) {
    Graph graph = attributes.addedTo(edges.toGraph(names.count()).withNames(names.all()));
    return edges.toInput(format, labelled ? graph.withLabels(labels) : graph, notes);
  }
}
