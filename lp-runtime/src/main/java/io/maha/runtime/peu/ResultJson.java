package io.maha.runtime.peu;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.runtime.Cost;
import io.maha.runtime.Outcome;
import io.maha.runtime.Overhead;
import io.maha.runtime.Traffic;
import java.time.Duration;

/** The result of a run, as users get it. Fields may be added, and none may change its meaning. */
final class ResultJson {
  private static final int FORMAT_VERSION = 1;

  private ResultJson() {}

  static ObjectNode of(Outcome.Complete outcome, JsonNode spec, int restarts, Duration total) {
    Traffic traffic = outcome.traffic();
    ObjectNode result = JsonNodeFactory.instance.objectNode();
    result.put("formatVersion", FORMAT_VERSION);
    result.put("digest", outcome.digest());
    result.put("steps", outcome.steps());
    result.put("entities", outcome.entities());
    result.putObject("interactions").put("local", traffic.local()).put("remote", traffic.remote());
    if (spec.has("endTime")) {
      Overhead overhead = traffic.overhead();
      result.put("events", traffic.local() + traffic.remote());
      result.put("nullMessages", overhead.nullMessages());
      result.put("rollbacks", overhead.rollbacks());
      result.put("undoneEvents", overhead.undoneEvents());
      result.put("antiMessages", overhead.antiMessages());
    }
    result.put("lcr", traffic.lcr());
    result.put("migrations", traffic.migrations());
    result.put("maxLoad", outcome.maxLoad());
    result.put("networkBytes", traffic.networkBytes());
    result.put("ipcBytes", traffic.ipcBytes());
    result.put("restarts", restarts);
    result
        .putObject("seconds")
        .put("total", roundedToMicroseconds(totalSeconds(outcome, total)))
        .put("stepping", roundedToMicroseconds(outcome.steppingSeconds()));

    ObjectNode metrics = result.putObject("metrics");
    outcome
        .metrics()
        .forEach(
            (name, value) -> {
              if (value instanceof Long count) {
                metrics.put(name, count);
              } else {
                metrics.put(name, value.doubleValue());
              }
            });

    ArrayNode lps = result.putArray("lps");
    for (Outcome.LpSummary lp : outcome.lps()) {
      ObjectNode seconds =
          lps.addObject().put("lp", lp.lp()).put("entities", lp.entities()).putObject("seconds");
      for (Cost cost : Cost.values()) {
        seconds.put(name(cost), roundedToMicroseconds(lp.seconds().getOrDefault(cost, 0.0)));
      }
    }
    result.set("spec", spec);
    return result;
  }

  /** The launcher's clock, which the total starts on, may be ahead of this machine's. */
  private static double totalSeconds(Outcome.Complete outcome, Duration total) {
    // A study, which lists no LPs, sums the stepping of runs that overlap.
    double least = outcome.lps().isEmpty() ? 0 : outcome.steppingSeconds();
    return Math.max(total.toMillis() / 1e3, least);
  }

  private static String name(Cost cost) {
    return switch (cost) {
      case STATE_UPDATE -> "stateUpdate";
      case LOCAL_INTERACTION -> "localInteraction";
      case REMOTE_INTERACTION -> "remoteInteraction";
      case SYNCHRONIZATION -> "synchronization";
      case HEURISTIC -> "heuristic";
      case MIGRATION -> "migration";
      case CHECKPOINT -> "checkpoint";
    };
  }

  private static double roundedToMicroseconds(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }
}
