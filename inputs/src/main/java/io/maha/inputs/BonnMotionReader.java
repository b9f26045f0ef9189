package io.maha.inputs;

import io.maha.inputs.Head.Row;
import io.maha.model.TraceBuilder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a line for each node, of waypoints "time x y" or "time x y z". */
final class BonnMotionReader {
  private static final int FLAT = 3;
  private static final int SOLID = 4;
  private static final Pattern DIMENSIONS =
      Pattern.compile("(?i)[#%]\\s*(?:format\\s*:\\s*bonnmotion-)?([23])d\\s*$");

  /** From three waypoints on, rows of rising times are no edges with attributes. */
  private static final int WIDEST_EDGE = 8;

  private final Head head;
  private final Row first;
  private final int stride;
  private boolean fitsBoth = true;

  private BonnMotionReader(Head head, Row first, int stride) {
    this.head = head;
    this.first = first;
    this.stride = stride;
  }

  static boolean recognises(Head head) {
    List<Row> body = head.numericBody();
    if (body.isEmpty()) {
      return false;
    } else if (head.file.hasExtension("movements") || head.comment(DIMENSIONS).isPresent()) {
      return true;
    }
    boolean fractions = body.stream().anyMatch(row -> !row.startsWithTwo(Numbers::isWhole));
    int widest = body.stream().mapToInt(Row::width).max().orElseThrow();
    boolean even = body.stream().allMatch(row -> row.width() == widest);
    if (!fits(body, FLAT) && !fits(body, SOLID)) {
      // The reader will say what is wrong with the row.
      return fractions && widest > WIDEST_EDGE && body.get(0).all(Numbers::isDecimal);
    } else if (widest <= SOLID) {
      // Nodes that stand still all start together. Otherwise this is some other table.
      boolean oneTime = body.stream().map(row -> row.fields().get(0)).distinct().count() == 1;
      return fractions && oneTime;
    } else if (fractions || !even || widest > WIDEST_EDGE) {
      return true;
    } else if (head.file.hasExtension("edges", "edgelist", "csv", "tsv")) {
      return false;
    }
    throw head.file.refusal(
        "may be BonnMotion movements or an edge list; to say which, %s or \"# format: edgelist\""
            .formatted(Head.declaring("bonnmotion")));
  }

  private static boolean fits(List<Row> rows, int stride) {
    for (Row row : rows) {
      if (row.width() % stride != 0 || !row.all(Numbers::isDecimal)) {
        return false;
      }
      List<String> fields = row.fields();
      for (int field = stride; field < row.width(); field += stride) {
        if (Numbers.decimal(fields.get(field)) < Numbers.decimal(fields.get(field - stride))) {
          return false;
        }
      }
    }
    return true;
  }

  static TraceInput read(Head head) throws IOException {
    List<Row> body = head.numericBody();
    if (body.isEmpty()) {
      throw head.file.refusal("has no row of waypoints, \"time x y time x y ...\"");
    }
    Row first = firstNode(head, body.get(0));
    Optional<Integer> declared =
        head.comment(DIMENSIONS).map(found -> Integer.parseInt(found.group(1)) + 1);
    if (declared.isPresent()) {
      return new BonnMotionReader(head, first, declared.get()).read();
    }
    boolean solid = rowsThatFit(body, SOLID) > rowsThatFit(body, FLAT);
    BonnMotionReader likelier = new BonnMotionReader(head, first, solid ? SOLID : FLAT);
    BonnMotionReader other = new BonnMotionReader(head, first, solid ? FLAT : SOLID);
    TraceInput input;
    try {
      input = likelier.read();
    } catch (InputException refusal) {
      return other.tryRead().orElseThrow(() -> refusal);
    }
    if (likelier.fitsBoth && other.tryRead().isPresent()) {
      throw head.file.refusal(
          "its waypoints make sense in both 2D and 3D; to say which, %s or \"-3d\""
              .formatted(Head.declaring("bonnmotion-2d")));
    }
    return input;
  }

  /** A long row of numbers but one is a damaged node, which must not be skipped as a title. */
  private static Row firstNode(Head head, Row firstNumeric) {
    int least = Math.min(firstNumeric.width(), 2 * FLAT);
    return head.from(row -> row.equals(firstNumeric) || (row.width() >= least && wordsIn(row) <= 1))
        .get(0);
  }

  private static long wordsIn(Row row) {
    return row.fields().stream().filter(field -> !Numbers.isDecimal(field)).count();
  }

  private static long rowsThatFit(List<Row> rows, int stride) {
    return rows.stream().filter(row -> fits(List.of(row), stride)).count();
  }

  private Optional<TraceInput> tryRead() throws IOException {
    try {
      return Optional.of(read());
    } catch (InputException doesNotFit) {
      return Optional.empty();
    }
  }

  private TraceInput read() throws IOException {
    TraceBuilder trace = new TraceBuilder();
    try (Rows row = head.open(first)) {
      for (int node = 0; row.next(); node++) {
        readNode(row, trace, trace.addNode(Integer.toString(node)));
      }
    }
    List<String> notes = head.notesAbove(first);
    if (stride == SOLID) {
      notes.add("The waypoints are 3D, and their heights were dropped.");
    }
    return new TraceInput(Format.BONNMOTION, trace.build(), Map.of(), notes);
  }

  private void readNode(Rows row, TraceBuilder trace, int node) {
    if (row.width() % stride != 0) {
      throw row.refusal(
          "a waypoint has " + stride + " numbers, which do not divide this row's " + row.width());
    }
    fitsBoth &= row.width() % (FLAT * SOLID) == 0;
    double previous = Double.NEGATIVE_INFINITY;
    for (int field = 0; field < row.width(); field += stride) {
      double time = row.measure(field, "time");
      if (time < previous) {
        throw row.refusal("waypoint " + (field / stride + 1) + " is earlier than the one before");
      }
      trace.add(node, time, row.measure(field + 1, "x"), row.measure(field + 2, "y"));
      previous = time;
    }
    if (row.width() == stride) {
      trace.keepPresent(node);
    }
  }
}
