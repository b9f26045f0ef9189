package io.maha.runtime.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * All that a study remembers of a run.
 *
 * @param measures numbers, by their paths in the run's result
 */
public record FinishedRun(long seed, String digest, ObjectNode measures) {
  private static final List<String> OF_THE_ENGINE =
      List.of(
          "entities",
          "interactions.local",
          "interactions.remote",
          "lcr",
          "migrations",
          "maxLoad",
          "networkBytes",
          "ipcBytes",
          "seconds.stepping");

  private static final List<String> OF_EVENTS =
      List.of("events", "nullMessages", "rollbacks", "undoneEvents", "antiMessages");

  public static FinishedRun of(JsonNode result) {
    ObjectNode measures = JsonNodeFactory.instance.objectNode();
    result
        .path("metrics")
        .forEachEntry((name, value) -> keep(("metrics." + name).intern(), value, measures));
    OF_THE_ENGINE.forEach(path -> keep(path, result.at("/" + path.replace('.', '/')), measures));
    OF_EVENTS.stream().filter(result::has).forEach(name -> keep(name, result.get(name), measures));
    return new FinishedRun(
        result.at("/spec/seed").asLong(), result.path("digest").asText(), measures);
  }

  private static void keep(String name, JsonNode value, ObjectNode measures) {
    measures.set(name, Double.isFinite(value.asDouble(Double.NaN)) ? value : measures.nullNode());
  }
}
