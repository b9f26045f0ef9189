package io.maha.inputs;

import io.maha.inputs.Head.Row;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;

/** Reads a header, "vertices edges [format [weights]]", and then each vertex's neighbours. */
final class MetisReader {
  /** Editors drop the blank lines at the end, which stand for isolated vertices. */
  private static final int MAX_MISSING_LINES = 1000;

  private final Head head;
  private final Row header;
  private final Edges edges;

  /** For each vertex, a hash of the lower neighbours that it lists. */
  private final LongArrayList lowerNeighbours = new LongArrayList();

  private boolean sawBlank;

  private MetisReader(Head head) {
    this.head = head;
    header = head.numericBody().get(0);
    edges = new Edges(head.file);
  }

  static boolean hasHeader(Head head) {
    List<Row> body = head.numericBody();
    if (body.isEmpty()) {
      return false;
    }
    List<String> fields = body.get(0).fields();
    return fields.size() <= 4
        && body.get(0).all(field -> field.matches("\\d{1,10}"))
        && Numbers.whole(fields.get(0)) > 0
        && (Numbers.whole(fields.get(1)) > 0 || head.declaredFormat().isPresent())
        && (fields.size() == 2 || fields.get(2).matches("[01]{1,3}"));
  }

  static GraphInput read(Head head) throws IOException {
    if (!hasHeader(head)) {
      throw head.file.refusal("a METIS graph must start with its counts of vertices and edges");
    }
    MetisReader strict = new MetisReader(head);
    try {
      return strict.read(true);
    } catch (InputException refusal) {
      if (!strict.sawBlank) {
        throw refusal;
      }
      try {
        return new MetisReader(head).read(false);
      } catch (InputException again) {
        throw refusal;
      }
    }
  }

  private GraphInput read(boolean blankIsVertex) throws IOException {
    int vertices;
    try (Rows rows = head.open(header)) {
      rows.next();
      vertices = rows.whole(0, "number of vertices", 1, Integer.MAX_VALUE - 1);
      int format = rows.width() > 2 ? (int) rows.whole(2) : 0;
      int weights = rows.width() > 3 ? rows.whole(3, "number of weights", 0, 1 << 16) : 1;
      int skipped = format / 100 + format / 10 % 10 * Math.max(weights, 1);
      while (blankIsVertex ? rows.nextOrBlank() : rows.next()) {
        sawBlank |= rows.width() == 0;
        if (lowerNeighbours.size() < vertices) {
          readVertex(rows, vertices, skipped, 1 + format % 10);
        } else if (rows.width() > 0) {
          throw rows.refusal(
              "the METIS header announces " + vertices + " vertices, but more follow");
        }
      }
    }
    checkCounts(vertices);
    checkSymmetry(vertices);
    return edges.toInput(
        Format.METIS,
        edges.toGraph(vertices).withNames(Edges.countedFrom(1, vertices)),
        head.notesAbove(header));
  }

  private void readVertex(Rows row, int vertices, int skipped, int stride) {
    if (row.width() > 0 && (row.width() < skipped || (row.width() - skipped) % stride != 0)) {
      throw row.refusal("the row lacks a weight that the METIS header announces");
    }
    int vertex = lowerNeighbours.size();
    long hash = 0;
    for (int field = skipped; field < row.width(); field += stride) {
      int neighbour = row.whole(field, "neighbour", 1, vertices) - 1;
      if (neighbour < vertex) {
        hash += hashOf(neighbour);
        edges.countRepeat();
      } else {
        edges.add(vertex, neighbour);
      }
    }
    lowerNeighbours.add(hash);
  }

  private void checkCounts(int vertices) {
    long announced = Numbers.whole(header.fields().get(1));
    long listed = edges.records();
    boolean edgesFit =
        listed - edges.loops() <= 2 * announced && 2 * announced <= listed + edges.loops();
    int missing = vertices - lowerNeighbours.size();
    if (!edgesFit || missing > MAX_MISSING_LINES) {
      throw head.file.refusal(
          header.line(),
          "the METIS header announces %s vertices and %s edges, but %s rows list %s ends of edges"
              .formatted(vertices, announced, lowerNeighbours.size(), listed));
    }
  }

  private void checkSymmetry(int vertices) {
    lowerNeighbours.size(vertices);
    long[] balances = lowerNeighbours.elements();
    IntArrayList ends = edges.ends();
    for (int end = 0; end < ends.size(); end += 2) {
      balances[ends.getInt(end + 1)] -= hashOf(ends.getInt(end));
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      if (balances[vertex] != 0) {
        throw head.file.refusal(
            "in this METIS graph, vertex "
                + (vertex + 1)
                + " does not list just those that list it");
      }
    }
  }

  private static long hashOf(int vertex) {
    return HashCommon.murmurHash3(vertex + 1L);
  }
}
