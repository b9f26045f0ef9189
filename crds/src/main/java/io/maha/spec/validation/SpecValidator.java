package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.heuristics.Heuristic;
import io.maha.model.ParameterException;
import io.maha.model.World;
import io.maha.spec.RunSpec;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks a spec against the schema, the models and the heuristics, and reports all that it finds in
 * one {@link InvalidSpecException}. Whether the run fits a machine is for the caller to ask of
 * {@link ValidRun#memory()}. Any thread may use it.
 */
public final class SpecValidator {
  public static final String API_VERSION = "sim.maha.io/v1alpha1";
  public static final String KIND = "SimulationRun";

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

  /** Validates a whole file. Each problem names its line. */
  public ValidRun validate(SpecDocument document) {
    JsonNode tree = document.tree();
    List<Problem> problems = new ArrayList<>();
    Optional<String> name = Optional.ofNullable(tree.path("metadata").path("name").textValue());
    Optional<ValidRun> run =
        Envelope.check(tree, problems)
            ? check(tree.path("spec"), name, problems)
            : Optional.empty();
    return run.orElseThrow(
        () -> new InvalidSpecException(problems.stream().map(document::locate).toList()));
  }

  /** Validates a resource's {@code spec}. */
  public ValidRun validate(JsonNode spec) {
    List<Problem> problems = new ArrayList<>();
    return check(spec, Optional.empty(), problems)
        .orElseThrow(() -> new InvalidSpecException(problems));
  }

  private Optional<ValidRun> check(JsonNode given, Optional<String> name, List<Problem> problems) {
    JsonNode tree = new SchemaCheck(problems).check(given, RunSpec.class, "spec");
    Optional<ConfiguredModel> model = model(tree.path("model"), problems);
    Optional<Heuristic> heuristic = heuristic(tree.path("migration").path("heuristic"), problems);
    checkAcrossFields(tree, problems);
    if (model.isEmpty() || heuristic.isEmpty() || !problems.isEmpty()) {
      return Optional.empty();
    }
    ((ObjectNode) tree.path("model")).set("parameters", model.get().parameters());
    RunSpec spec = RecordBinder.bind(tree, RunSpec.class);
    return world(model.get(), problems)
        .map(
            world ->
                new ValidRun(
                    name.orElse(spec.model().name()),
                    spec,
                    (ObjectNode) tree,
                    model.get(),
                    heuristic.get(),
                    world.entities(),
                    MemoryEstimate.of(spec, world, heuristic.get())));
  }

  private Optional<ConfiguredModel> model(JsonNode model, List<Problem> problems) {
    String name = model.path("name").textValue();
    if (name == null) {
      return Optional.empty();
    }
    Optional<ModelType> type = models.named(name);
    if (type.isEmpty()) {
      problems.add(
          new Problem("spec.model.name", Suggestions.unknownValue("model", name, models.names())));
    }
    return type.map(found -> new ConfiguredModel(found, model.path("parameters"), problems));
  }

  private Optional<Heuristic> heuristic(JsonNode given, List<Problem> problems) {
    String name = given.textValue();
    Optional<Heuristic> found = heuristics.stream().filter(h -> h.name().equals(name)).findFirst();
    if (name != null && found.isEmpty()) {
      List<String> names = heuristics.stream().map(Heuristic::name).toList();
      problems.add(
          new Problem(
              "spec.migration.heuristic", Suggestions.unknownValue("heuristic", name, names)));
    }
    return found;
  }

  private static void checkAcrossFields(JsonNode spec, List<Problem> problems) {
    if (Stream.of("directory", "volumeClaim", "s3").filter(spec.path("checkpoint")::has).count()
        > 1) {
      problems.add(
          new Problem("spec.checkpoint", "set at most one of directory, volumeClaim and s3"));
    }
    JsonNode endpoint = spec.at("/checkpoint/s3/endpoint");
    if (endpoint.isTextual() && !namesAHost(endpoint.textValue())) {
      problems.add(
          new Problem(
              "spec.checkpoint.s3.endpoint", "must be a URL with a host's name or address"));
    }
    long start = spec.path("migration").path("startStep").asLong(0);
    if (spec.path("migration").path("stopStep").asLong(Long.MAX_VALUE) < start) {
      problems.add(
          new Problem(
              "spec.migration.stopStep", "must not be before startStep, which is " + start));
    }
  }

  private static boolean namesAHost(String url) {
    try {
      URI address = new URI(url);
      return address.getHost() != null && address.getPort() <= 65_535;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private static Optional<World> world(ConfiguredModel model, List<Problem> problems) {
    try {
      return Optional.of(model.get().world());
    } catch (ParameterException e) {
      String field = SpecDocument.child(ConfiguredModel.PARAMETERS, e.parameter());
      problems.add(new Problem(field, String.valueOf(e.getMessage())));
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      problems.add(new Problem("spec.model", "the model cannot describe its world: " + e));
    }
    return Optional.empty();
  }
}
