package io.maha.inputs;

import io.maha.model.Graph;
import java.io.IOException;
import java.util.List;

/**
 * Reads an edge list whose vertices are words, in the order they first appear. Almost any text
 * could pass for one, so what looks like something else is refused unless the file insists.
 */
final class NamedEdgeListReader {
  private final Head head;
  private final EdgeColumns columns;
  private final boolean declared;
  private final Edges edges;
  private final VertexNames vertices = new VertexNames();
  private long numberedRows;
  private long fractionalRows;
  private long lineOfLastVertex;
  private long oddLine;
  private String oddName = "";

  private NamedEdgeListReader(Head head, EdgeColumns columns) {
    this.head = head;
    this.columns = columns;
    declared = head.declaredFormat().isPresent();
    edges = new Edges(head.file);
  }

  static GraphInput read(Head head, EdgeColumns columns) throws IOException {
    return new NamedEdgeListReader(head, columns).read();
  }

  private GraphInput read() throws IOException {
    try (EdgeRows edge = new EdgeRows(head, columns)) {
      while (edge.next()) {
        add(edge.rows, edge.rows.name(edge.column(0)), edge.rows.name(edge.column(1)));
      }
    }
    Graph graph = edges.toGraph(vertices.count()).withNames(vertices.all());
    if (!declared) {
      refuseStrayWords();
      refuseTotals(graph);
      refuseUnknownHeader(graph);
    }
    return edges.toInput(Format.EDGELIST, graph, head.notesAbove(columns.first()));
  }

  private void add(Rows row, String source, String target) {
    if (source.isEmpty() || target.isEmpty()) {
      throw row.refusal("an edge needs two vertices, but one is empty");
    }
    boolean wordsFollow = row.width() > 2 && !Numbers.isDecimal(row.text(2));
    if (wordsFollow && head.separator == Fields.BLANKS && !declared && !columns.hasHeader()) {
      throw row.refusal(
          "is not a known trace or graph; if each row starts with the ends of an edge, "
              + Head.declaring("edgelist"));
    }
    int known = vertices.count();
    edges.add(vertices.numberOf(source), vertices.numberOf(target));
    if (vertices.count() > known) {
      lineOfLastVertex = row.line();
    }
    if (isDigits(source) && isDigits(target)) {
      numberedRows++;
      return;
    }
    String odd = isDigits(source) ? target : source;
    if (Numbers.isDecimal(odd) && (odd.contains(".") || odd.contains(","))) {
      fractionalRows++;
    }
    if (oddLine == 0) {
      oddLine = row.line();
      oddName = odd;
    }
  }

  private static boolean isDigits(String name) {
    return name.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** A footer, a missing value or a measurement would otherwise become a vertex. */
  private void refuseStrayWords() {
    long others = edges.records() - numberedRows;
    boolean few = others < numberedRows && others <= Math.max(3, numberedRows / 100);
    if (others > 0 && (few || 2 * fractionalRows > others)) {
      throw head.file.refusal(
          oddLine,
          "the vertex %s is not a whole number; if it is a name, %s"
              .formatted(InputException.quote(oddName), Head.declaring("edgelist")));
    }
  }

  /** A vertex may well be called Total, but hardly if its one neighbour is the only number. */
  private void refuseTotals(Graph graph) {
    List<String> names = vertices.all();
    int label = names.size() - 2;
    if (label > 0
        && SpreadsheetCells.isTotal(names.get(label))
        && graph.degree(label) == 1
        && graph.neighbour(label, 0) == label + 1
        && Numbers.isDecimal(names.get(label + 1))
        && names.subList(0, label).stream().noneMatch(Numbers::isDecimal)) {
      throw head.file.refusal(
          lineOfLastVertex,
          "%s seems to be a row of totals; remove it, or if it is an edge, %s"
              .formatted(InputException.quote(names.get(label)), Head.declaring("edgelist")));
    }
  }

  /** A header's words occur nowhere else, in a graph where most names do. */
  private void refuseUnknownHeader(Graph graph) {
    if (!columns.hasHeader()
        && graph.vertices() > 3
        && graph.edges() >= graph.vertices() - 2
        && graph.degree(0) == 1
        && graph.degree(1) == 1
        && graph.neighbour(0, 0) == 1) {
      throw head.file.refusal(
          columns.first().line(),
          "%s may be a header or an edge; if it is an edge, %s, and otherwise start it with #"
              .formatted(InputException.quote(columns.first().text()), Head.declaring("edgelist")));
    }
  }
}
