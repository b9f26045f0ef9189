package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.report.Report;
import io.maha.spec.RunSpec;
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A run in a few lines, before and after. */
final class Summary {
  private static final List<Map.Entry<String, String>> EVENT_COUNTS =
      List.of(
          Map.entry("events", "events"),
          Map.entry("nullMessages", "null messages"),
          Map.entry("rollbacks", "rollbacks"),
          Map.entry("antiMessages", "anti-messages"));

  private Summary() {}

  static String plan(ValidRun run) {
    RunSpec spec = run.spec();
    return run.model().name()
        + ", "
        + Terminal.count(run.entities(), "entity", "entities")
        + ", "
        + length(run)
        + ", "
        + Terminal.count(spec.peus(), "PEU", "PEUs")
        + " of "
        + Terminal.count(spec.lpsPerPeu(), "LP", "LPs")
        + ", heuristic "
        + spec.migration().heuristic()
        + (run.isStudy()
            ? "; a study of "
                + (spec.study().precision() == null ? "" : "up to ")
                + Terminal.count(run.runs(), "run", "runs")
            : "");
  }

  private static String length(ValidRun run) {
    if (!run.world().isEventDriven()) {
      return Terminal.count(run.steps(), "step", "steps");
    }
    // A study whose points differ in their synchronization has none of its own.
    return run.resolved().path("synchronization").asText("events")
        + " until time "
        + number(run.resolved().path("endTime"));
  }

  static String of(JsonNode result, Path folder) {
    Map<String, String> rows = result.has("study") ? ofStudy(result) : ofRun(result);
    rows.put("output", Terminal.plain(folder.toString()));
    rows.put("report", Terminal.plain(folder.resolve(Report.FILE).toString()));
    return StudySummary.of(result.at("/study/points")) + Table.of(rows);
  }

  private static Map<String, String> ofStudy(JsonNode result) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("digest", result.path("digest").asText());
    rows.put(
        "time",
        Terminal.decimal(result.at("/seconds/total").asDouble(), 1)
            + " s, with "
            + Terminal.count(result.at("/study/concurrency").asLong(), "run", "runs")
            + " at a time");
    return rows;
  }

  private static Map<String, String> ofRun(JsonNode result) {
    Map<String, String> rows = new LinkedHashMap<>();
    JsonNode interactions = result.path("interactions");
    rows.put("digest", result.path("digest").asText());
    rows.put("steps", number(result.path("steps")));
    rows.put("entities", number(result.path("entities")));
    EVENT_COUNTS.stream()
        .filter(count -> result.path(count.getKey()).asLong() > 0)
        .forEach(count -> rows.put(count.getValue(), number(result.path(count.getKey()))));
    rows.put(
        "interactions",
        number(interactions.path("local"))
            + " local, "
            + number(interactions.path("remote"))
            + " remote");
    rows.put("LCR", Terminal.decimal(result.path("lcr").asDouble(), 3));
    rows.put("migrations", number(result.path("migrations")));
    rows.put("max load", Terminal.decimal(result.path("maxLoad").asDouble(), 3));
    if (result.path("networkBytes").asLong() > 0) {
      rows.put("network", MemoryEstimate.format(result.path("networkBytes").asLong()));
    }
    if (result.path("restarts").asLong() > 0) {
      rows.put("restarts", number(result.path("restarts")));
    }
    JsonNode seconds = result.path("seconds");
    rows.put(
        "time",
        Terminal.decimal(seconds.path("total").asDouble(), 1)
            + " s, of which "
            + Terminal.decimal(seconds.path("stepping").asDouble(), 1)
            + " s stepping");
    result
        .path("metrics")
        .forEachEntry((name, value) -> rows.put("metrics." + Terminal.plain(name), number(value)));
    return rows;
  }

  private static String number(JsonNode value) {
    if (!value.isNumber()) {
      return "not finite";
    }
    double size = Math.abs(value.asDouble());
    if (value.isIntegralNumber() || (size < 1e15 && (size >= 1e6 || size == Math.rint(size)))) {
      return Terminal.count(
          value.isIntegralNumber() ? value.asLong() : Math.round(value.asDouble()));
    }
    return String.format(Locale.ROOT, "%.6g", value.asDouble());
  }
}
