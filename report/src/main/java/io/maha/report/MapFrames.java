package io.maha.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rows of map.csv, which are step, id, lp, x and y, as frames of whole pixels. */
public final class MapFrames {
  public static final String FILE = "map.csv";

  /** The JSON of a run without a map. */
  public static final String NONE = "null";

  private static final int PIXELS = 999;

  /** Twice what a run writes. */
  private static final int MAX_DOTS = 640_000;

  private record Dot(long step, int lp, double x, double y) {
    static Dot of(String row) {
      String[] cells = row.split(",", -1);
      return new Dot(
          Long.parseLong(cells[0]),
          Integer.parseInt(cells[2]),
          Double.parseDouble(cells[3]),
          Double.parseDouble(cells[4]));
    }
  }

  private MapFrames() {}

  /** The frames, each a flat array of x, y and LP, or null for a world without space. */
  public static String json(Path csv) throws IOException {
    if (!Files.exists(csv)) {
      return NONE;
    }
    List<Dot> dots;
    try (Stream<String> rows = WholeLines.of(csv)) {
      dots = rows.skip(1).limit(MAX_DOTS).map(Dot::of).toList();
    }
    DoubleSummaryStatistics xs = dots.stream().mapToDouble(Dot::x).summaryStatistics();
    DoubleSummaryStatistics ys = dots.stream().mapToDouble(Dot::y).summaryStatistics();
    double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    if (!(extent > 0)) {
      return NONE;
    }
    double scale = PIXELS / extent;
    Map<Long, StringBuilder> frames = new TreeMap<>();
    for (Dot dot : dots) {
      StringBuilder frame = frames.computeIfAbsent(dot.step(), step -> new StringBuilder());
      frame.append(',').append(Math.round((dot.x() - xs.getMin()) * scale));
      frame.append(',').append(Math.round((dot.y() - ys.getMin()) * scale));
      frame.append(',').append(dot.lp());
    }
    long width = Math.round((xs.getMax() - xs.getMin()) * scale);
    long height = Math.round((ys.getMax() - ys.getMin()) * scale);
    StringJoiner json =
        new StringJoiner(
            ",", "{\"width\":" + width + ",\"height\":" + height + ",\"frames\":[", "]}");
    frames.forEach(
        (step, frame) -> json.add("{\"step\":" + step + ",\"dots\":[" + frame.substring(1) + "]}"));
    return json.toString();
  }
}
