package io.maha.cli.local;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.validation.ValidRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whether a spec continues a saved run. The engine would refuse the checkpoint of another
 * experiment too, but only after the folder's spec had been replaced, and without naming the field.
 */
final class Continuation {
  /**
   * With a field's path, the annotation in which a saved spec has the hash of that field's file.
   */
  private static final String HASH = "sha256.sim.maha.io/";

  private Continuation() {}

  static Map<String, String> annotations(ValidRun run) {
    Map<String, String> hashes = new LinkedHashMap<>();
    run.model().code().ifPresent(code -> hashes.put(HASH + "model.file", code.sha256()));
    run.model()
        .inputs()
        .forEach((name, input) -> hashes.put(HASH + "model.parameters." + name, input.sha256()));
    return hashes;
  }

  /** Throws an {@link InvalidSpecException} at the first difference that changes the answer. */
  static void check(JsonNode savedDocument, LocalRun run, Path folder) {
    JsonNode saved = savedDocument.path("spec");
    List<String> fields = new ArrayList<>(List.of("model.name", "model.file", "seed"));
    saved
        .at("/model/parameters")
        .forEachEntry((name, unused) -> fields.add("model.parameters." + name));
    if (saved.has("endTime")) {
      fields.addAll(List.of("endTime", "steps"));
    }
    fields.removeIf(run.valid().spec().sweep()::containsKey);
    Map<String, String> hashes = annotations(run.valid());
    for (String field : fields) {
      String savedHash = savedDocument.at("/metadata/annotations").path(HASH + field).asText();
      String then = valueOf(saved, field);
      String now = valueOf(run.valid().resolved(), field);
      if (savedHash.isEmpty() ? !then.equals(now) : !savedHash.equals(hashes.get(HASH + field))) {
        throw run.refusal(
            "spec." + field,
            (savedHash.isEmpty()
                    ? "is "
                        + Problem.shorten(now)
                        + ", but the run in "
                        + folder
                        + " has "
                        + Problem.shorten(then)
                    : "has other content than when the run in " + folder + " began")
                + ", and resumes only with its own model, parameters and seed"
                + (saved.has("endTime") ? ", and with its endTime and steps" : ""));
      }
    }
    long warmup = saved.at("/study/warmupSteps").asLong();
    if (warmup != run.valid().spec().study().warmupSteps()) {
      throw run.refusal(
          "spec.study.warmupSteps",
          "must stay " + warmup + " for the run in " + folder + " to resume");
    }
  }

  private static String valueOf(JsonNode spec, String field) {
    return spec.at("/" + field.replace('.', '/')).asText();
  }
}
