package io.maha.cli.local;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import java.nio.file.Path;
import java.util.Map;

/**
 * Decides whether a spec continues a saved run. The engine would refuse the checkpoint of another
 * experiment too, but only after the folder's spec had been replaced, and without naming the field.
 */
final class Continuation {
  private Continuation() {}

  /** Throws an {@link InvalidSpecException} at the first difference that changes the answer. */
  static void check(JsonNode saved, LocalRun run, Path folder) {
    JsonNode wanted = run.valid().resolved();
    same("model.name", saved.at("/model/name"), wanted.at("/model/name"), run, folder);
    same("seed", saved.path("seed"), wanted.path("seed"), run, folder);
    for (Map.Entry<String, JsonNode> parameter : saved.at("/model/parameters").properties()) {
      JsonNode now = wanted.at("/model/parameters").path(parameter.getKey());
      same("model.parameters." + parameter.getKey(), parameter.getValue(), now, run, folder);
    }
  }

  private static void same(
      String field, JsonNode saved, JsonNode wanted, LocalRun run, Path folder) {
    if (!saved.asText().equals(wanted.asText())) {
      throw run.refusal(
          "spec." + field,
          "is "
              + Problem.shorten(wanted.asText())
              + ", but the run in "
              + folder
              + " has "
              + Problem.shorten(saved.asText())
              + ", and resumes only with its own model, parameters and seed");
    }
  }
}
