package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.heuristics.Heuristic;
import io.maha.spec.RunSpec;
import io.maha.spec.StudySpec;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Checks a spec against the schema, the models and the heuristics, and reports all that it finds in
 * one {@link InvalidSpecException}. Whether the run fits a machine is for the caller to ask of
 * {@link ValidRun#memory()}. Any thread may use it.
 */
public final class SpecValidator {
  private final ModelCatalogue models;
  private final List<Heuristic> heuristics;

  public SpecValidator(ModelCatalogue models, List<Heuristic> heuristics) {
    this.models = models;
    this.heuristics = List.copyOf(heuristics);
  }

  /** Knows the models and heuristics on the class path. */
  public static SpecValidator installed() {
    return new SpecValidator(ModelCatalogue.installed(), Heuristic.installed());
  }

  /**
   * Validates a whole file. Each problem names its line. This reads the files that the spec names,
   * and runs the code in them.
   */
  public ValidRun validate(SpecDocument document) {
    JsonNode tree = document.tree();
    List<Problem> problems = new ArrayList<>();
    Optional<String> name = Optional.ofNullable(tree.path("metadata").path("name").textValue());
    Optional<ValidRun> run =
        Envelope.check(tree, problems)
            ? check(tree.path("spec"), name, FileFinder.of(document), problems)
            : Optional.empty();
    return run.orElseThrow(
        () -> new InvalidSpecException(problems.stream().map(document::locate).toList()));
  }

  /** Validates a resource's {@code spec}, and refuses one that names a file. */
  public ValidRun validate(JsonNode spec) {
    List<Problem> problems = new ArrayList<>();
    return check(spec, Optional.empty(), FileFinder.NONE, problems)
        .orElseThrow(() -> new InvalidSpecException(problems));
  }

  /**
   * Checks as much of a resource's {@code spec} as can be without opening a file or running users'
   * code.
   */
  public AdmittedSpec admit(JsonNode given) {
    List<Problem> problems = new ArrayList<>();
    JsonNode tree = schema(given, problems);
    if (problems.isEmpty() && namesFiles(tree)) {
      return admitUnseen((ObjectNode) tree);
    }
    ValidRun run = validate(given);
    return new AdmittedSpec(
        run.spec(), run.memory().times(run.concurrency(StudySpec.USUAL_CONCURRENCY)), true);
  }

  /** As {@link #admit(JsonNode)}, for a whole file. Each problem names its line. */
  public AdmittedSpec admitDocument(SpecDocument document) {
    JsonNode tree = document.tree();
    List<Problem> problems = new ArrayList<>();
    try {
      if (Envelope.check(tree, problems)) {
        AdmittedSpec admitted = admit(tree.path("spec"));
        if (problems.isEmpty()) {
          return admitted;
        }
      }
    } catch (InvalidSpecException e) {
      problems.addAll(e.problems());
    }
    throw new InvalidSpecException(problems.stream().map(document::locate).toList());
  }

  private static AdmittedSpec admitUnseen(ObjectNode tree) {
    List<Problem> problems = new ArrayList<>();
    Sweep sweep = new Sweep(tree, problems);
    List<MemoryEstimate> memory =
        eachPoint(
            sweep,
            problems,
            (point, found) ->
                found.isEmpty()
                    ? Optional.of(MemoryEstimate.guess(RecordBinder.bind(point, RunSpec.class)))
                    : Optional.empty());
    if (!problems.isEmpty()) {
      throw new InvalidSpecException(problems);
    }
    RunSpec spec = RecordBinder.bind(tree, RunSpec.class);
    int atATime =
        Math.min(
            memory.size() * spec.replications(),
            Objects.requireNonNullElse(spec.study().concurrency(), StudySpec.USUAL_CONCURRENCY));
    return new AdmittedSpec(spec, MemoryEstimate.largest(memory).times(atATime), false);
  }

  private boolean namesFiles(JsonNode spec) {
    return spec.path("model").has("file")
        || spec.path("migration").has("file")
        || models.named(spec.at("/model/name").asText()).stream()
            .flatMap(type -> type.parameters().stream())
            .filter(ModelParameter::isInput)
            .map(ModelParameter::name)
            .anyMatch(
                name ->
                    !spec.at("/model/parameters").path(name).asText().isEmpty()
                        || spec.path("sweep").has("model.parameters." + name));
  }

  private Optional<ValidRun> check(
      JsonNode given, Optional<String> name, FileFinder files, List<Problem> problems) {
    JsonNode tree = schema(given, problems);
    if (given.path("migration").hasNonNull("file")
        && !given.path("migration").hasNonNull("heuristic")
        && !tree.path("sweep").has("migration.heuristic")) {
      problems.add(
          new Problem(
              "spec.migration.heuristic",
              "is required with migration.file, to name its heuristic"));
    }
    if (tree.path("sweep").isEmpty() && tree.path("replications").asInt(1) == 1) {
      return new LoneRunCheck(models, heuristics, files, problems).check(tree, name);
    }
    return problems.isEmpty() ? study((ObjectNode) tree, name, files, problems) : Optional.empty();
  }

  private Optional<ValidRun> study(
      ObjectNode tree, Optional<String> name, FileFinder files, List<Problem> problems) {
    Sweep sweep = new Sweep(tree, problems);
    FileFinder sweptFiles = (field, path) -> files.find(sweep.origin(field), path);
    List<ValidRun.Point> points =
        eachPoint(
            sweep,
            problems,
            (point, found) ->
                new LoneRunCheck(models, heuristics, sweptFiles, found)
                    .check(point, name)
                    .map(run -> new ValidRun.Point(sweep.settings(run.resolved()), run)));
    if (!problems.isEmpty()) {
      return Optional.empty();
    }
    ObjectNode resolved = sweep.resolved(points, problems);
    MemoryEstimate memory =
        MemoryEstimate.largest(points.stream().map(point -> point.first().memory()).toList());
    if (tree.path("peus").asInt() > 1
        && points.stream()
            .map(ValidRun.Point::first)
            .noneMatch(run -> run.heuristic().migrates() && run.spec().peus() > 1)) {
      memory = memory.withHazelcast();
    }
    return problems.isEmpty()
        ? Optional.of(ValidRun.study(resolved, memory, points))
        : Optional.empty();
  }

  /** Works on the points up to the first that has a problem, which most others would repeat. */
  private static <T> List<T> eachPoint(
      Sweep sweep, List<Problem> problems, BiFunction<JsonNode, List<Problem>, Optional<T>> work) {
    List<T> results = new ArrayList<>();
    List<ObjectNode> points = problems.isEmpty() ? sweep.points() : List.of();
    for (int i = 0; i < points.size() && problems.isEmpty(); i++) {
      List<Problem> found = new ArrayList<>();
      work.apply(schema(points.get(i), found), found).ifPresent(results::add);
      found.forEach(
          problem ->
              problems.add(
                  new Problem(problem.source(), sweep.origin(problem.field()), problem.message())));
    }
    return results;
  }

  private static JsonNode schema(JsonNode given, List<Problem> problems) {
    JsonNode tree = new SchemaCheck(problems).check(given, RunSpec.class, "spec");
    CrossChecks.check(tree, problems);
    return tree;
  }
}
