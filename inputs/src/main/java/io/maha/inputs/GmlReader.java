package io.maha.inputs;

import io.maha.inputs.GmlTokens.Kind;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the nodes and edges of a GML file's first graph. */
final class GmlReader {
  private static final Set<String> WANTED = Set.of("id", "label", "source", "target");
  private static final int MAX_KEYS = 64;

  private final TextFile file;
  private final GmlTokens tokens;
  private final DeclaredGraph graph;

  private GmlReader(TextFile file, GmlTokens tokens) {
    this.file = file;
    this.tokens = tokens;
    graph = new DeclaredGraph(file);
  }

  static GraphInput read(TextFile file) throws IOException {
    try (GmlTokens tokens = new GmlTokens(file)) {
      return new GmlReader(file, tokens).read();
    }
  }

  private GraphInput read() throws IOException {
    if (!findGraph()) {
      throw file.refusal("has no \"graph [\"");
    }
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      if (nextValue(key) == Kind.OPEN) {
        switch (key) {
          case "node" -> readNode(tokens.line());
          case "edge" -> readEdge(tokens.line());
          default -> skipList();
        }
      }
    }
    if (graph.undeclared().isPresent()) {
      String id = InputException.quote(graph.undeclared().get());
      throw file.refusal("an edge ends at " + id + ", but no node has that id");
    }
    List<String> notes = file.newNotes();
    if (findGraph()) {
      notes.add("Only the first graph was read.");
    }
    return graph.toInput(Format.GML, notes);
  }

  private boolean findGraph() throws IOException {
    boolean afterKeyword = false;
    for (Kind kind = tokens.next(); kind != Kind.END; kind = tokens.next()) {
      if (afterKeyword && kind == Kind.OPEN) {
        return true;
      }
      afterKeyword = kind == Kind.TEXT && tokens.text().equalsIgnoreCase("graph");
    }
    return false;
  }

  private void readNode(long line) throws IOException {
    Map<String, String> node = readList();
    String id = node.getOrDefault("id", node.get("label"));
    if (id == null) {
      throw file.refusal(line, "a node has no id");
    }
    graph.label(graph.declare(id, line), node.getOrDefault("label", ""));
  }

  private void readEdge(long line) throws IOException {
    Map<String, String> edge = readList();
    String source = edge.get("source");
    String target = edge.get("target");
    if (source == null || target == null) {
      throw file.refusal(line, "an edge needs a source and a target");
    }
    edge.keySet().removeAll(WANTED);
    graph.join(source, target, edge);
  }

  private Map<String, String> readList() throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      if (nextValue(key) == Kind.OPEN) {
        skipList();
      } else if (WANTED.contains(key) || values.size() < MAX_KEYS) {
        values.putIfAbsent(key, tokens.text());
      }
    }
    return values;
  }

  private void skipList() throws IOException {
    for (long depth = 1; depth > 0; ) {
      Kind kind = nextInList();
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    }
  }

  /** The next key of a list, or "" at its end. */
  private String nextKey() throws IOException {
    Kind kind = nextInList();
    if (kind == Kind.OPEN || (kind == Kind.TEXT && tokens.text().isEmpty())) {
      throw file.refusal(tokens.line(), "a value has no key; quote any text that has spaces");
    }
    return kind == Kind.CLOSE ? "" : tokens.text().toLowerCase(Locale.ROOT);
  }

  private Kind nextValue(String key) throws IOException {
    Kind kind = nextInList();
    if (kind == Kind.CLOSE) {
      throw file.refusal(tokens.line(), "the key " + InputException.quote(key) + " has no value");
    }
    return kind;
  }

  private Kind nextInList() throws IOException {
    Kind kind = tokens.next();
    if (kind == Kind.END) {
      throw file.refusal(tokens.line(), "the file ends before a \"]\"; it may be cut short");
    }
    return kind;
  }
}
