package io.maha.inputs;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a GraphML file's first graph, together with the graphs nested in it. */
final class GraphMlReader {
  private final Xml xml;
  private final DeclaredGraph graph;
  private final Map<String, String> attributeOfKey = new HashMap<>();
  private final Set<String> labelKeys = new HashSet<>();
  private final Set<String> nameKeys = new HashSet<>();
  private final Set<String> drawingKeys = new HashSet<>();

  private GraphMlReader(Xml xml) {
    this.xml = xml;
    graph = new DeclaredGraph(xml.file);
  }

  /** The cursor is at the root. */
  static GraphInput read(Xml xml) throws IOException {
    return new GraphMlReader(xml).read();
  }

  private GraphInput read() throws IOException {
    int graphs = 0;
    while (xml.nextChild(1)) {
      if (xml.name().equals("key")) {
        readKey();
      } else if (xml.name().equals("graph") && graphs++ == 0) {
        readGraph();
      }
    }
    xml.finish();
    List<String> notes = xml.file.newNotes();
    if (graphs > 1) {
      notes.add("Only the first of " + graphs + " graphs was read.");
    }
    graph
        .undeclared()
        .map(InputException::quote)
        .ifPresent(id -> notes.add("Nodes that only edges name were added, such as " + id + "."));
    return graph.toInput(Format.GRAPHML, notes);
  }

  private void readKey() {
    String id = xml.attribute("id", "");
    String name = xml.attribute("attr.name", "");
    if (!name.isEmpty()) {
      attributeOfKey.put(id, name);
    }
    if (name.equalsIgnoreCase("label")) {
      labelKeys.add(id);
    } else if (name.equalsIgnoreCase("name")) {
      nameKeys.add(id);
    } else if (xml.attribute("yfiles.type", "").equals("nodegraphics")) {
      drawingKeys.add(id);
    }
  }

  private void readGraph() throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "node" -> readNode();
        case "edge" -> readEdge();
        case "hyperedge" -> throw xml.refusal("hyperedges are not supported");
        default -> {}
      }
    }
  }

  private void readEdge() throws IOException {
    String source = xml.required("source");
    String target = xml.required("target");
    Map<String, String> values = new LinkedHashMap<>();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String attribute = attributeOfKey.get(xml.attribute("key", ""));
      if (attribute != null) {
        values.put(attribute, xml.content());
      }
    }
    graph.join(source, target, values);
  }

  private void readNode() throws IOException {
    int vertex = graph.declare(xml.required("id"), xml.line());
    boolean labelled = false;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String key = xml.attribute("key", "");
      if (xml.name().equals("graph")) {
        readGraph();
      } else if (labelKeys.contains(key)) {
        graph.label(vertex, xml.content());
        labelled = true;
      } else if (!labelled && (nameKeys.contains(key) || drawingKeys.contains(key))) {
        graph.label(vertex, xml.content());
      }
    }
  }
}
