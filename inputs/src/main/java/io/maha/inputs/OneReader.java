package io.maha.inputs;

import io.maha.inputs.Head.Row;
import io.maha.model.TraceBuilder;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Reads the ONE's external movement: a line of bounds, and then rows of "time id x y". */
final class OneReader {
  private static final String COLUMNS = "(?i)(t|time|timestamp) (id|node|node_?id) x y( z)?";

  private OneReader() {}

  static boolean recognises(Head head) {
    List<Row> samples = samples(head);
    if (samples.isEmpty()) {
      return false;
    } else if (head.file.hasExtension("one") || !head.from(OneReader::namesColumns).isEmpty()) {
      return true;
    }
    Row first = head.numericBody().stream().findFirst().orElse(samples.get(0));
    if (!isBounds(first) || first.line() > samples.get(0).line()) {
      return recognisesWithoutBounds(head, samples);
    }
    // In 3D BonnMotion, eight numbers are two waypoints, and four are a node that stands still.
    boolean oneTime = samples.stream().map(row -> row.fields().get(0)).distinct().count() == 1;
    boolean numbers = samples.stream().allMatch(row -> row.all(Numbers::isDecimal));
    if (first.width() == 8 && numbers && oneTime) {
      return samples.stream().allMatch(row -> row.fields().get(1).matches("\\d+"));
    }
    return 2 * samples.stream().filter(OneReader::isSample).count() > samples.size();
  }

  /** Rows such as "0.0 7 1.5 2.5" would otherwise pass for edges with two attributes. */
  private static boolean recognisesWithoutBounds(Head head, List<Row> samples) {
    long placed =
        samples.stream()
            .filter(row -> isSample(row) && Numbers.isWhole(row.fields().get(1)))
            .filter(row -> row.fields().stream().skip(2).limit(2).noneMatch(Numbers::isWhole))
            .count();
    if (2 * placed <= samples.size() || head.file.hasExtension("movements")) {
      return false;
    }
    List<String> first = samples.get(0).fields();
    if (!first.get(0).matches("\\d+") && first.get(1).matches("\\d+")) {
      return true;
    } else if (head.rows.size() > samples.size() || head.file.hasExtension("edges", "edgelist")) {
      return false;
    }
    throw head.file.refusal(
        "may be rows of \"time id x y\" or an edge list; to say which, %s or \"# format: edgelist\""
            .formatted(Head.declaring("one")));
  }

  private static List<Row> samples(Head head) {
    return head.from(OneReader::isSample);
  }

  private static boolean namesColumns(Row row) {
    return row.width() <= 5 && String.join(" ", row.fields()).matches(COLUMNS);
  }

  private static boolean isBounds(Row row) {
    return (row.width() == 6 || row.width() == 8)
        && row.all(Numbers::isDecimal)
        && ascends(row, 0)
        && ascends(row, 2)
        && ascends(row, 4);
  }

  private static boolean ascends(Row row, int field) {
    return Numbers.decimal(row.fields().get(field)) <= Numbers.decimal(row.fields().get(field + 1));
  }

  private static boolean isSample(Row row) {
    List<String> fields = row.fields();
    return (row.width() == 4 || row.width() == 5)
        && Numbers.isDecimal(fields.get(0))
        && Numbers.isDecimal(fields.get(2))
        && Numbers.isDecimal(fields.get(3));
  }

  /** The line of bounds is not trusted: the samples give them. */
  static TraceInput read(Head head) throws IOException {
    List<Row> samples = samples(head);
    if (samples.isEmpty()) {
      throw head.file.refusal("has no row of \"time id x y\"");
    }
    List<Row> bounded = head.from(OneReader::isBounds);
    boolean hasBounds = !bounded.isEmpty() && bounded.get(0).line() < samples.get(0).line();
    Row first = hasBounds ? bounded.get(0) : samples.get(0);
    TraceBuilder trace = new TraceBuilder();
    VertexNames nodes = new VertexNames();
    BitSet sampledOnce = new BitSet();
    try (Rows row = head.open(first)) {
      if (hasBounds) {
        row.next();
      }
      while (row.next()) {
        if (row.line() < samples.get(0).line() && !Numbers.isDecimal(row.text(0))) {
          continue;
        } else if (row.width() != samples.get(0).width()) {
          throw row.refusal("a sample is \"time id x y\", but this has " + row.width() + " fields");
        }
        int known = nodes.count();
        int node = nodes.numberOf(row.text(1));
        if (node == known) {
          trace.addNode(row.text(1));
        }
        sampledOnce.set(node, node == known);
        trace.add(node, row.measure(0, "time"), row.measure(2, "x"), row.measure(3, "y"));
      }
    }
    // That is how files give a node that stands still.
    sampledOnce.stream().forEach(trace::keepPresent);
    return new TraceInput(Format.ONE, trace.build(), Map.of(), head.notesAbove(first));
  }
}
