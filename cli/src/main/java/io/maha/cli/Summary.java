package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.report.Report;
import io.maha.spec.RunSpec;
import io.maha.spec.validation.MemoryEstimate;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A run in a few lines, before and after. */
final class Summary {
  private Summary() {}

  static String plan(ValidRun run) {
    RunSpec spec = run.spec();
    return run.model().name()
        + ", "
        + Terminal.count(run.entities(), "entity", "entities")
        + ", "
        + Terminal.count(spec.steps(), "step", "steps")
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

  static String of(JsonNode result, Path folder) {
    Map<String, String> rows = result.has("study") ? ofStudy(result) : ofRun(result);
    rows.put("output", Terminal.plain(folder.toString()));
    rows.put("report", Terminal.plain(folder.resolve(Report.FILE).toString()));
    return StudySummary.of(result.at("/study/points")) + table(rows);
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
        .forEachEntry((name, value) -> rows.put("metrics." + name, number(value)));
    return rows;
  }

  static String table(Map<String, String> rows) {

    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (label, value) ->
            text.append(label)
                .append(" ".repeat(width - label.length()))
                .append(value)
                .append('\n'));
    return text.toString();
  }

  private static String number(JsonNode value) {
    if (!value.isNumber()) {
      return "not finite";
    }
    return value.isIntegralNumber()
        ? Terminal.count(value.asLong())
        : String.format(Locale.ROOT, "%.6g", value.asDouble());
  }
}
