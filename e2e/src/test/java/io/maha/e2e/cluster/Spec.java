package io.maha.e2e.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A run's spec, as JSON. */
record Spec(String json) {
  private static final ObjectMapper YAML = new YAMLMapper();
  private static final Map<String, String> DIGESTS = new ConcurrentHashMap<>();

  /** Over in a moment. */
  static final Spec SHORT =
      new Spec("{}")
          .with(
              "model: {name: manet, parameters: {entities: 500, side: 2000}}, steps: 100,"
                  + " migration: {heuristic: none}");

  /** Runs until it is ended. */
  static final Spec ENDLESS = SHORT.with("steps: 1000000000000");

  /** Lasts through several disturbances. A larger machine gets further between two of them. */
  static final Spec LONG =
      new Spec("{}")
          .with("model: {name: manet}, peus: 2, migration: {heuristic: maha}")
          .with("steps: " + 1500 * Runtime.getRuntime().availableProcessors());

  /** Replaces fields, given as the inside of a YAML flow mapping. */
  Spec with(String fields) {
    ObjectNode spec = (ObjectNode) parse(json);
    return new Spec(spec.setAll((ObjectNode) parse("{" + fields + "}")).toString());
  }

  String manifest(String name) {
    return """
    {"apiVersion": "sim.maha.io/v1alpha1", "kind": "SimulationRun", "metadata": {"name": "%s"}, "spec": %s}
    """
        .formatted(name, json);
  }

  /** What {@code ./maha run} gives for the same model, steps and seed, undisturbed on one LP. */
  String localDigest() {
    ObjectNode experiment = ((ObjectNode) parse(json)).retain("model", "steps", "endTime", "seed");
    return DIGESTS.computeIfAbsent(experiment.toString(), key -> digestOf(new Spec(key)));
  }

  private static String digestOf(Spec spec) {
    try {
      Path file = Files.createTempFile(Path.of("target"), "spec", ".json");
      return digestOf(Files.writeString(file, spec.manifest("reference")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** On one LP, whatever the file says. */
  static String digestOf(Path file) {
    Path results = Path.of("target", "results", UUID.randomUUID().toString()).toAbsolutePath();
    String result =
        Command.run(
                "",
                List.of(
                    "./maha",
                    "run",
                    file.toAbsolutePath().toString(),
                    "--set",
                    "peus=1",
                    "--set",
                    "lpsPerPeu=1",
                    "--json",
                    "--out",
                    results.toString()))
            .succeeded();
    return parse(result).get("digest").asText();
  }

  static JsonNode parse(String yaml) {
    try {
      return YAML.readTree(yaml);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
