package io.maha.inputs;

import io.maha.inputs.Head.Row;
import io.maha.model.Graph;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads an edge list whose vertices are whole numbers, and orders them by value, so that the order
 * of the rows does not matter. Any other goes to {@link NamedEdgeListReader}.
 */
final class EdgeListReader {
  private static final Pattern KONECT_BIPARTITE = Pattern.compile("%\\s*bip\\b");

  /** Keeps the right side of a bipartite graph apart from the left, and after it. */
  private static final long RIGHT_SIDE = 1L << 60;

  private static final int FEW_EDGES = 10;

  private final Head head;
  private final EdgeColumns columns;
  private final List<String> notes;
  private final Edges edges;
  private final Long2IntOpenHashMap vertices = new Long2IntOpenHashMap();
  private final long targetOffset;
  private long least = Long.MAX_VALUE;
  private long greatest = Long.MIN_VALUE;

  private EdgeListReader(Head head, EdgeColumns columns) {
    this.head = head;
    this.columns = columns;
    notes = head.notesAbove(columns.first());
    edges = new Edges(head.file);
    targetOffset = head.comment(KONECT_BIPARTITE).isPresent() ? RIGHT_SIDE : 0;
    vertices.defaultReturnValue(-1);
  }

  static GraphInput read(Head head) throws IOException {
    EdgeColumns columns = EdgeColumns.of(head);
    EdgeListReader numbered = new EdgeListReader(head, columns);
    return numbered.readRows() ? numbered.toInput() : NamedEdgeListReader.read(head, columns);
  }

  /** Returns false if a vertex is not a whole number. */
  private boolean readRows() throws IOException {
    try (EdgeRows edge = new EdgeRows(head, columns)) {
      long firstSource = 0;
      long firstTarget = 0;
      for (boolean first = true; edge.next(); first = false) {
        long source = edge.rows.whole(edge.column(0));
        long target = edge.rows.whole(edge.column(1));
        if (source == Numbers.NOT_WHOLE || target == Numbers.NOT_WHOLE) {
          return false;
        } else if (first) {
          firstSource = source;
          firstTarget = target;
        } else {
          add(source, target);
        }
      }
      if (columns.hasHeader() || edges.records() == 0 || !takeAsCounts(columns.first())) {
        add(firstSource, firstTarget);
      }
      return true;
    }
  }

  private void add(long source, long target) {
    edges.add(vertex(source), vertex(target + targetOffset));
  }

  private int vertex(long name) {
    int vertex = vertices.get(name);
    if (vertex < 0) {
      vertex = vertices.size();
      vertices.put(name, vertex);
      least = Math.min(least, name);
      greatest = Math.max(greatest, name);
    }
    return vertex;
  }

  /** Whether the first row counts the vertices and edges below it: "n m", or "n n m". */
  private boolean takeAsCounts(Row row) {
    long n = Numbers.whole(row.fields().get(0));
    long second = Numbers.whole(row.fields().get(1));
    boolean square = row.width() == 3 && n == second;
    long m = square ? Numbers.whole(row.fields().get(2)) : second;
    if (row.width() != 2 && !square) {
      return false;
    }
    boolean numbersFit = least >= 0 && greatest - Math.min(least, 1) < n;
    // In a short file, sparse names that n is among match their own count by chance.
    boolean byChance = !numbersFit && edges.records() < FEW_EDGES && vertices.containsKey(n);
    boolean countsVertices =
        (n == vertices.size() && !byChance) || (numbersFit && n <= greatest + 1);
    boolean countsEdges = m == edges.records() || 2 * m == edges.records();
    boolean couldBeEdge = !square && (vertices.containsKey(m) || m == greatest + 1);
    boolean declared = head.declaredFormat().isPresent();
    if (countsEdges && (countsVertices || (numbersFit && !couldBeEdge))) {
      if (!couldBeEdge) {
        addIsolated(numbersFit ? edges.announced(n) : 0);
        notes.add("Line " + row.line() + " was read as the counts of vertices and edges.");
        return true;
      } else if (!declared && m == edges.records()) {
        throw doubt(row, "may be an edge, or the counts of vertices and edges");
      }
    } else if (!declared && countsVertices && numbersFit && !couldBeEdge && m > greatest + 1) {
      throw doubt(row, "seems to announce " + m + " edges, but " + edges.records() + " follow");
    }
    return false;
  }

  private InputException doubt(Row row, String what) {
    return head.file.refusal(
        row.line(),
        "%s %s; if it is an edge, %s, and otherwise start it with #"
            .formatted(InputException.quote(row.text()), what, Head.declaring("edgelist")));
  }

  private void addIsolated(int count) {
    long first = Math.min(least, 1);
    for (long name = first; name < first + count; name++) {
      vertex(name);
    }
  }

  /** A number alone above the edges is a count, unless it is an edge that has lost an end. */
  private void checkLoneNumbers() {
    for (Row row : head.rows.subList(0, head.rows.indexOf(columns.first()))) {
      long count = row.width() == 1 ? Numbers.whole(row.fields().get(0)) : Numbers.NOT_WHOLE;
      boolean counts =
          count == edges.records() || 2 * count == edges.records() || count == vertices.size();
      if (!counts && !columns.hasHeader() && count < greatest && vertices.containsKey(count)) {
        throw head.file.refusal(
            row.line(), count + " is neither an edge nor the count of the edges or vertices");
      }
    }
  }

  private GraphInput toInput() {
    checkLoneNumbers();
    long[] names = vertices.keySet().toLongArray();
    LongArrays.radixSort(names);
    int[] ranks = new int[names.length];
    for (int rank = 0; rank < names.length; rank++) {
      ranks[vertices.get(names[rank])] = rank;
    }
    vertices.clear();
    vertices.trim();
    edges.renumber(vertex -> ranks[vertex]);
    if (targetOffset != 0) {
      long lastLeft = Arrays.stream(names).filter(name -> name < RIGHT_SIDE).max().orElse(0);
      Arrays.setAll(
          names, i -> names[i] < RIGHT_SIDE ? names[i] : names[i] - RIGHT_SIDE + lastLeft);
      notes.add("The graph is bipartite, so " + lastLeft + " was added to the right side's names.");
    }
    Graph graph = edges.toGraph(names.length).withNames(names);
    return edges.toInput(Format.EDGELIST, graph, notes);
  }
}
