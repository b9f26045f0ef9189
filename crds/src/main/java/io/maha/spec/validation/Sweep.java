package io.maha.spec.validation;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.spec.StudySpec;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The combinations of a spec's {@code sweep}. Paths are in alphabetical order, as Kubernetes keeps
 * them.
 */
final class Sweep {
  private static final String FIELD = "spec.sweep";
  private static final String PARAMETERS = "model.parameters.";
  private static final List<String> ENGINE_SETTINGS =
      List.of(
          "steps",
          "endTime",
          "synchronization",
          "seed",
          "peus",
          "lpsPerPeu",
          "placement",
          "proximity",
          "cellSize",
          "reuseDistances",
          "migration.heuristic",
          "migration.factor",
          "migration.cooldown",
          "migration.window",
          "migration.startStep",
          "migration.stopStep",
          "migration.balance");

  private final ObjectNode spec;
  private final NavigableMap<String, JsonNode> values = new TreeMap<>();

  /** Takes a spec that {@link SchemaCheck} has passed, and adds the problems of its sweep. */
  Sweep(ObjectNode spec, List<Problem> problems) {
    this.spec = spec;
    spec.path("sweep").forEachEntry(values::put);
    double points = 1;
    for (Map.Entry<String, JsonNode> entry : values.entrySet()) {
      fault(entry.getKey(), entry.getValue())
          .ifPresent(
              fault -> problems.add(new Problem(SpecDocument.child(FIELD, entry.getKey()), fault)));
      points *= entry.getValue().size();
    }
    double runs = points * spec.path("replications").asInt();
    if (points > StudySpec.MAX_POINTS || runs > StudySpec.MAX_RUNS) {
      problems.add(
          new Problem(
              FIELD,
              "has "
                  + Scalars.plain(points)
                  + " points and "
                  + Scalars.plain(runs)
                  + " runs, but the limits are "
                  + StudySpec.MAX_POINTS
                  + " and "
                  + StudySpec.MAX_RUNS));
    }
  }

  private Optional<String> fault(String path, JsonNode list) {
    if (!ENGINE_SETTINGS.contains(path) && !path.matches("model\\.parameters\\.[^./~]+")) {
      return Optional.of(
          Suggestions.unknownKey("setting to sweep", path, ENGINE_SETTINGS)
              + " (a parameter is "
              + PARAMETERS
              + "NAME)");
    }
    if (list.isEmpty()) {
      return Optional.of("needs at least one value");
    }
    if (list.valueStream().anyMatch(JsonNode::isNull)) {
      return Optional.of("must not list null");
    }
    if (path.equals("peus")
        && list.valueStream().anyMatch(peus -> peus.asLong() > spec.path("peus").asLong())) {
      return Optional.of("must not exceed spec.peus, which is how many PEUs are started");
    }
    return Optional.empty();
  }

  /** The spec of each point, as a lone run. The last path changes fastest. */
  List<ObjectNode> points() {
    ObjectNode lone = spec.deepCopy().put("replications", 1);
    lone.putObject("sweep");
    lone.withObjectProperty("study").remove(List.of("concurrency", "precision"));
    List<ObjectNode> points = List.of(lone);
    for (Map.Entry<String, JsonNode> entry : values.entrySet()) {
      points =
          points.stream()
              .flatMap(
                  point ->
                      entry
                          .getValue()
                          .valueStream()
                          .map(value -> set(point.deepCopy(), entry.getKey(), value)))
              .toList();
    }
    return points;
  }

  /** The swept values of one point's spec. */
  ObjectNode settings(JsonNode point) {
    ObjectNode settings = JsonNodeFactory.instance.objectNode();
    values.keySet().forEach(path -> settings.set(path, point.at(pointer(path))));
    return settings;
  }

  /** The field to blame for one of a point's fields. */
  String origin(String field) {
    String path = field.replaceFirst("^spec\\.", "");
    return values.containsKey(path) ? SpecDocument.child(FIELD, path) : field;
  }

  /** The study's spec with the names, defaults and absolute paths that its points were given. */
  ObjectNode resolved(List<ValidRun.Point> points, List<Problem> problems) {
    ObjectNode resolved = points.get(0).first().resolved().deepCopy();
    for (String field : List.of("peus", "replications", "study")) {
      resolved.set(field, spec.get(field));
    }
    // Written out, the first point's choice would bind the others when the spec is read again.
    TimeCheck.DERIVED.stream()
        .filter(field -> !values.containsKey(field) && differ(points, field))
        .forEach(resolved::remove);
    for (String path : values.keySet()) {
      List<JsonNode> distinct =
          points.stream().map(point -> point.settings().path(path)).distinct().toList();
      if (distinct.size() < values.get(path).size()) {
        problems.add(new Problem(SpecDocument.child(FIELD, path), "lists a value twice"));
      }
      resolved.withObjectProperty("sweep").putArray(path).addAll(distinct);
    }
    return resolved;
  }

  private static boolean differ(List<ValidRun.Point> points, String field) {
    return points.stream().map(point -> point.first().resolved().path(field)).distinct().count()
        > 1;
  }

  private static ObjectNode set(ObjectNode spec, String path, JsonNode value) {
    JsonPointer field = pointer(path);
    ((ObjectNode) spec.at(field.head())).set(field.last().getMatchingProperty(), value);
    return spec;
  }

  private static JsonPointer pointer(String path) {
    return JsonPointer.compile("/" + path.replace('.', '/'));
  }
}
