package io.maha.api.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.api.uploads.Upload;
import io.maha.spec.reading.Problem;
import io.maha.spec.validation.ModelCatalogue;
import io.maha.spec.validation.ModelType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the uploads that a spec names, and refuses any other path. */
final class SpecFiles {
  /** The fields that name code. */
  static final List<String> CODE = List.of("model.file", "migration.file");

  private static final String PARAMETERS = "model.parameters.";

  private final JsonNode spec;
  private final Optional<ModelType> builtIn;
  private final Map<String, String> available;
  private final List<Problem> problems;
  private final Map<String, String> named = new TreeMap<>();

  SpecFiles(JsonNode spec, ModelCatalogue models, List<Upload> uploads, List<Problem> problems) {
    this.spec = spec;
    this.builtIn =
        spec.path("model").has("file")
            ? Optional.empty()
            : models.named(spec.at("/model/name").asText());
    this.available = uploads.stream().collect(Collectors.toMap(Upload::name, Upload::sha256));
    this.problems = problems;
  }

  /** The hash of each, by name. */
  Map<String, String> resolve() {
    CODE.forEach(field -> require("spec." + field, SpecFields.at(spec, field)));
    spec.at("/model/parameters")
        .forEachEntry((name, value) -> parameter("spec." + PARAMETERS + name, name, value));
    spec.path("sweep")
        .forEachEntry(
            (path, values) -> {
              if (path.startsWith(PARAMETERS)) {
                values.forEach(
                    value ->
                        parameter(
                            "spec.sweep." + path, path.substring(PARAMETERS.length()), value));
              }
            });
    return named;
  }

  private void parameter(String field, String name, JsonNode value) {
    if (builtIn.isEmpty()) {
      // Only its own code knows which of a model's parameters are files.
      offer(value);
      return;
    }
    builtIn.get().parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findAny()
        .ifPresentOrElse(
            parameter -> {
              if (parameter.isInput()) {
                require(field, value);
              }
            },
            () -> problems.add(new Problem(field, "unknown parameter of " + builtIn.get().name())));
  }

  private void require(String field, JsonNode path) {
    if (!path.asText().isEmpty() && !offer(path)) {
      problems.add(
          new Problem(field, "there is no upload named " + Problem.shorten(path.asText())));
    }
  }

  private boolean offer(JsonNode path) {
    String name = path.asText().replaceFirst("^\\./", "");
    String sha256 = available.get(name);
    if (sha256 != null) {
      named.put(name, sha256);
    }
    return sha256 != null;
  }
}
