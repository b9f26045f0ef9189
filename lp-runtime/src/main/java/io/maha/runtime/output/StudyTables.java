package io.maha.runtime.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A study's result as tidy CSV. */
public final class StudyTables {
  public static final String RUNS = "runs.csv";
  public static final String SUMMARY = "summary.csv";

  private StudyTables() {}

  /** Writes both tables, if the result is a study's. */
  public static void write(JsonNode result, Path folder) throws IOException {
    if (result.has("study")) {
      JsonNode points = result.at("/study/points");
      Files.writeString(folder.resolve(RUNS), runs(points));
      Files.writeString(folder.resolve(SUMMARY), summary(points));
    }
  }

  /** One row for each run, with a column for each swept setting and each measure. */
  private static String runs(JsonNode points) {
    // A swept seed is that of a point's first run, and each run has its own in the table.
    List<String> settings =
        names(points, "settings").stream().filter(name -> !name.equals("seed")).toList();
    List<String> measures = names(points, "measures");
    StringBuilder csv =
        new StringBuilder(
            "point" + headers(settings) + ",replication,seed,digest" + headers(measures) + "\n");
    for (int point = 0; point < points.size(); point++) {
      JsonNode runs = points.path(point).path("runs");
      for (int replication = 0; replication < runs.size(); replication++) {
        JsonNode run = runs.path(replication);
        csv.append(point + 1).append(cells(points.path(point).path("settings"), settings));
        csv.append(',').append(replication + 1).append(cells(run, List.of("seed", "digest")));
        csv.append(cells(run.path("measures"), measures)).append('\n');
      }
    }
    return csv.toString();
  }

  /** One row for each measure of each point. */
  private static String summary(JsonNode points) {
    List<String> settings = names(points, "settings");
    List<String> figures = List.of("runs", "mean", "low", "high");
    StringBuilder csv =
        new StringBuilder("point" + headers(settings) + ",measure" + headers(figures) + "\n");
    for (int point = 0; point < points.size(); point++) {
      for (Map.Entry<String, JsonNode> measure : points.path(point).path("measures").properties()) {
        csv.append(point + 1).append(cells(points.path(point).path("settings"), settings));
        csv.append(',')
            .append(Csv.text(measure.getKey()))
            .append(cells(measure.getValue(), figures))
            .append('\n');
      }
    }
    return csv.toString();
  }

  private static List<String> names(JsonNode points, String section) {
    return points
        .valueStream()
        .flatMap(point -> point.path(section).propertyStream())
        .map(Map.Entry::getKey)
        .distinct()
        .toList();
  }

  private static String headers(List<String> names) {
    return names.stream().map(name -> "," + Csv.header(name)).collect(Collectors.joining());
  }

  private static String cells(JsonNode object, List<String> names) {
    return names.stream()
        .map(name -> "," + Csv.cell(object.path(name)))
        .collect(Collectors.joining());
  }
}
