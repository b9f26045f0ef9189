package io.maha.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** A study's means and intervals in a few lines for each point. */
final class StudySummary {
  /** A statistic's other figures are in summary.csv. */
  private static final String SHOWN =
      "lcr|migrations|seconds\\.stepping|metrics\\.(?!.*\\.(count|sum|variance|min|max)$).*";

  private StudySummary() {}

  static String of(JsonNode points) {
    StringBuilder text = new StringBuilder();
    for (JsonNode point : points) {
      point
          .path("settings")
          .forEachEntry(
              (path, value) -> text.append(path + "=" + Terminal.plain(value.asText()) + ", "));
      text.append(Terminal.count(point.path("replications").asLong(), "run", "runs"));
      text.append(
          point.path("precise").asBoolean(true) ? "\n" : ", short of the precision asked for\n");
      Map<String, String> rows = new LinkedHashMap<>();
      point
          .path("measures")
          .forEachEntry(
              (name, interval) -> {
                if (name.matches(SHOWN)) {
                  rows.put("  " + Terminal.plain(name), withInterval(interval));
                }
              });
      text.append(Table.of(rows)).append('\n');
    }
    return text.toString();
  }

  private static String withInterval(JsonNode interval) {
    double mean = interval.path("mean").asDouble();
    JsonNode high = interval.path("high");
    return rounded(mean, 6) + (high.isNumber() ? " +/- " + rounded(high.asDouble() - mean, 2) : "");
  }

  private static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "not finite";
  }
}
