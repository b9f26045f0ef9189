package io.maha.inputs;

import io.maha.model.TraceBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the commands {@code set X_}, {@code set Y_} and {@code setdest}, without running Tcl. */
final class Ns2Reader {
  private static final Pattern COMMAND =
      Pattern.compile("\\$\\S{1,80}\\s+(set\\s+[XYZ]_|setdest|set-dist)\\s");
  private static final Pattern NODE =
      Pattern.compile("\\$(?:node_?\\((\\d+)\\)|(\\w+(?:\\(\\w+\\))?))");
  private static final String PUNCTUATION = " \t\u00A0\\\"{}";

  /** A trace whose first command is later than this counts from 1970, and does not start at 0. */
  private static final double UNIX_TIMES = 1e8;

  private final TextFile file;
  private final Lines lines;
  private final Map<String, Ns2Node> nodes = new HashMap<>();
  private final DoubleSummaryStatistics setdestTimes = new DoubleSummaryStatistics();
  private double firstTime = Double.POSITIVE_INFINITY;
  private long otherCommands;
  private long firstOtherLine;

  private Ns2Reader(TextFile file, Lines lines) {
    this.file = file;
    this.lines = lines;
  }

  static boolean recognises(Head head) {
    return head.rows.stream().anyMatch(row -> COMMAND.matcher(row.text()).find());
  }

  static TraceInput read(TextFile file) throws IOException {
    try (Lines lines = new Lines(file)) {
      Ns2Reader reader = new Ns2Reader(file, lines);
      while (lines.next()) {
        if (!lines.isEmpty() && !lines.isComment()) {
          reader.readLine(lines.text());
        }
      }
      return reader.toInput();
    }
  }

  /** Semicolons part commands. Those in a quoted script share its time. */
  private void readLine(String line) {
    int comment = line.indexOf('#');
    String code = comment < 0 ? line : line.substring(0, comment);
    double time = Double.NaN;
    long open = 0;
    for (String statement : code.split(";", -1)) {
      List<String> words = words(statement);
      if (words.size() >= 3 && words.get(0).startsWith("$") && words.get(1).equals("at")) {
        boolean moves = code.contains("set");
        time = moves ? number(words.get(2), "time") : 0;
        words = words.subList(3, words.size());
      }
      readCommand(words, time);
      open += statement.chars().filter(c -> c == '"' || c == '{' || c == '}').count();
      time = open % 2 == 0 ? Double.NaN : time;
    }
    if (!Double.isNaN(time) && comment < 0) {
      throw lines.refusal("a quote is not closed; the file may be cut short");
    }
  }

  private static List<String> words(String statement) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer all = new StringTokenizer(statement, PUNCTUATION); all.hasMoreTokens(); ) {
      words.add(all.nextToken());
    }
    return words;
  }

  /** The time is NaN for a command that runs before the simulation. */
  private void readCommand(List<String> words, double time) {
    int size = words.size();
    if (size >= 2 && words.get(1).equals("setdest")) {
      readSetdest(words, Double.isNaN(time) ? 0 : time);
    } else if (size >= 3 && words.get(1).equals("set") && words.get(2).matches("[XYZ]_")) {
      readSet(words, time);
    } else if (words.contains("setdest") || words.contains("X_") || words.contains("Y_")) {
      throw lines.refusal("cannot read this movement command; Tcl is not evaluated");
    } else if (size > 0 && !words.contains("$god_") && !words.contains("god_")) {
      firstOtherLine = otherCommands++ == 0 ? lines.number() : firstOtherLine;
    }
  }

  private void readSetdest(List<String> words, double time) {
    Ns2Node node = node(words.get(0));
    if (words.size() != 5) {
      throw lines.refusal("setdest needs three plain numbers: x, y and speed");
    }
    double speed = number(words.get(4), "speed");
    if (speed < 0) {
      throw lines.refusal("the speed " + words.get(4) + " is negative");
    }
    node.setDestination(time, number(words.get(2), "x"), number(words.get(3), "y"), speed);
    setdestTimes.accept(time);
    firstTime = Math.min(firstTime, time);
  }

  private void readSet(List<String> words, double time) {
    Ns2Node node = node(words.get(0));
    String axis = words.get(2);
    if (words.size() != 4) {
      throw lines.refusal("set " + axis + " needs one plain number");
    }
    double value = number(words.get(3), "coordinate");
    double x = axis.equals("X_") ? value : Double.NaN;
    double y = axis.equals("Y_") ? value : Double.NaN;
    if (axis.equals("Z_")) {
      return;
    } else if (Double.isNaN(time)) {
      node.place(x, y);
    } else {
      node.jump(time, x, y);
      firstTime = Math.min(firstTime, time);
    }
  }

  private Ns2Node node(String word) {
    Matcher name = NODE.matcher(word);
    if (!name.matches()) {
      throw lines.refusal(
          InputException.quote(word) + " is not a node such as $node_(3); Tcl is not evaluated");
    }
    return nodes.computeIfAbsent(name.group(name.group(1) != null ? 1 : 2), n -> new Ns2Node());
  }

  private double number(String word, String what) {
    return Numbers.measure(word, what, file, lines.number());
  }

  private TraceInput toInput() {
    if (nodes.isEmpty()) {
      throw file.refusal("places and moves no node");
    }
    boolean fromFirst = firstTime < 0 || (firstTime > UNIX_TIMES && Double.isFinite(firstTime));
    TraceBuilder trace = new TraceBuilder();
    List<Map.Entry<String, Ns2Node>> ordered = new ArrayList<>(nodes.entrySet());
    ordered.sort(
        Map.Entry.comparingByKey(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
    int unplaced = 0;
    for (Map.Entry<String, Ns2Node> node : ordered) {
      int number = trace.addNode(node.getKey());
      unplaced += node.getValue().addTo(trace, number, fromFirst ? firstTime : 0) ? 0 : 1;
    }
    return new TraceInput(Format.NS2, trace.build(), details(), notes(unplaced));
  }

  private Map<String, Object> details() {
    return setdestTimes.getCount() == 0
        ? Map.of("setdests", 0L)
        : Map.of(
            "setdests", setdestTimes.getCount(),
            "firstSetdest", setdestTimes.getMin(),
            "lastSetdest", setdestTimes.getMax());
  }

  private List<String> notes(int unplaced) {
    List<String> notes = file.newNotes();
    if (unplaced > 0) {
      notes.add("Nodes without an initial position, which start at the origin: " + unplaced + ".");
    }
    if (otherCommands > 0) {
      notes.add(
          "Commands that move no node were skipped: %s, the first on line %s."
              .formatted(otherCommands, firstOtherLine));
    }
    return notes;
  }
}
