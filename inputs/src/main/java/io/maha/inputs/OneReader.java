package io.maha.inputs;

import io.maha.inputs.Head.Row;
import io.maha.model.Trace;
import io.maha.model.TraceBuilder;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the ONE's external movement: a line of bounds, and then rows of "time id x y". */
final class OneReader {
  private static final int SAMPLE_FIELDS = 4;

  private OneReader() {}

  static boolean recognises(Head head) {
    List<Row> samples = samples(head);
    if (header(head).isPresent()) {
      return true;
    } else if (samples.isEmpty()) {
      return false;
    } else if (head.file.hasExtension("one")) {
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

  private static Optional<Row> header(Head head) {
    return head.from(row -> SampleColumns.namedBy(row).isPresent()).stream().findFirst();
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

  /** A sample that lacks one of its numbers must be refused, and not skipped as a title. */
  private static boolean startsSamples(
      Row row, Optional<Row> header, SampleColumns columns, int widest) {
    if (row.width() > widest) {
      return false;
    }
    boolean belowHeader = header.isPresent() && row.line() > header.get().line();
    if (belowHeader && hasNumber(row, columns.time())) {
      return true;
    }
    IntStream measures = IntStream.of(columns.time(), columns.x(), columns.y());
    return measures.filter(field -> hasNumber(row, field)).count() >= 2 && !isBounds(row);
  }

  private static boolean hasNumber(Row row, int field) {
    return field < row.width() && Numbers.isDecimal(row.fields().get(field));
  }

  /** The line of bounds is not trusted: the samples give them. */
  static TraceInput read(Head head) throws IOException {
    Optional<Row> header = header(head);
    int usual = samples(head).stream().findFirst().map(Row::width).orElse(SAMPLE_FIELDS);
    SampleColumns columns = header.flatMap(SampleColumns::namedBy).orElse(SampleColumns.USUAL);
    int narrowest = header.isPresent() ? columns.width() : usual;
    int widest = Math.max(usual, header.map(Row::width).orElse(0));
    List<Row> body = head.from(row -> startsSamples(row, header, columns, widest));
    if (body.isEmpty()) {
      throw head.file.refusal("has no row of \"time id x y\"");
    }
    Row firstSample = body.get(0);
    List<Row> bounded = head.from(OneReader::isBounds);
    boolean hasBounds = !bounded.isEmpty() && bounded.get(0).line() < firstSample.line();
    Row first = hasBounds ? bounded.get(0) : firstSample;
    try (Rows rows = head.open(first)) {
      if (hasBounds) {
        rows.next();
      }
      Trace trace = readSamples(rows, columns, firstSample.line(), narrowest, widest);
      return new TraceInput(Format.ONE, trace, Map.of(), head.notesAbove(first));
    }
  }

  private static Trace readSamples(
      Rows row, SampleColumns columns, long firstLine, int narrowest, int widest)
      throws IOException {
    TraceBuilder trace = new TraceBuilder();
    VertexNames nodes = new VertexNames();
    BitSet sampledOnce = new BitSet();
    while (row.next()) {
      if (row.line() < firstLine && !Numbers.isDecimal(row.text(0))) {
        continue;
      } else if (row.width() < narrowest || row.width() > widest) {
        throw row.refusal("a sample is \"time id x y\", but this has " + row.width() + " fields");
      }
      String name = row.name(columns.id());
      int known = nodes.count();
      int node = nodes.numberOf(name);
      if (node == known) {
        // Where ids come first, a spreadsheet's last row would pass for one more node.
        if (SpreadsheetCells.isTotal(name)) {
          throw row.refusal(InputException.quote(name) + " seems to be a row of totals; remove it");
        }
        trace.addNode(name);
      }
      sampledOnce.set(node, node == known);
      trace.add(
          node,
          row.measure(columns.time(), "time"),
          row.measure(columns.x(), "x"),
          row.measure(columns.y(), "y"));
    }
    // That is how files give a node that stands still.
    sampledOnce.stream().forEach(trace::keepPresent);
    return trace.build();
  }
}
