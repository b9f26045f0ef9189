package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.heuristics.Heuristic;
import io.maha.model.ParameterException;
import io.maha.model.World;
import io.maha.spec.RunSpec;
import io.maha.spec.code.CodeFile;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives the spec of one run its model, its heuristic and its inputs. This runs their code. */
record LoneRunCheck(
    ModelCatalogue models, List<Heuristic> heuristics, FileFinder files, List<Problem> problems) {

  /**
   * Takes a tree from {@link SchemaCheck} and completes it. Empty if there is any problem so far.
   */
  Optional<ValidRun> check(JsonNode tree, Optional<String> name) {
    Optional<CodeFile> heuristicCode = code("migration", tree);
    Optional<ConfiguredModel> model = attempt("spec.model", () -> model(tree));
    Optional<Heuristic> heuristic =
        heuristicCode.isPresent() == tree.path("migration").has("file")
            ? attempt(
                "spec.migration.file",
                () -> heuristic(tree.at("/migration/heuristic"), heuristicCode))
            : Optional.empty();
    if (model.isEmpty() || heuristic.isEmpty() || !problems.isEmpty()) {
      return Optional.empty();
    }
    ((ObjectNode) tree.path("model"))
        .put("name", model.get().name())
        .set("parameters", model.get().parameters());
    Optional<World> world = world(model.get());
    world.ifPresent(
        described -> TimeCheck.check((ObjectNode) tree, model.get().name(), described, problems));
    if (world.isEmpty() || !problems.isEmpty()) {
      return Optional.empty();
    }
    RunSpec spec = RecordBinder.bind(tree, RunSpec.class);
    long inputBytes =
        model.get().inputs().values().stream().mapToLong(InputFile::memoryBytes).sum();
    return Optional.of(
        new ValidRun(
            name.orElse(Envelope.asName(model.get().name())),
            spec,
            (ObjectNode) tree,
            model.get(),
            heuristic.get(),
            heuristicCode,
            world.get(),
            MemoryEstimate.of(spec, world.get(), heuristic.get().migrates()).holding(inputBytes),
            List.of()));
  }

  /** Loads the {@code file} of a section, and makes its path absolute. */
  private Optional<CodeFile> code(String section, JsonNode tree) {
    String given = tree.path(section).path("file").textValue();
    if (given == null) {
      return Optional.empty();
    }
    String field = "spec." + section + ".file";
    try {
      Path path = files.find(field, given);
      ((ObjectNode) tree.path(section)).put("file", path.toString());
      return attempt(field, () -> Optional.of(CodeFile.load(path)));
    } catch (Scalars.Mismatch mismatch) {
      problems.add(mismatch.at(field));
      return Optional.empty();
    }
  }

  private Optional<ConfiguredModel> model(JsonNode tree) {
    Optional<CodeFile> code = code("model", tree);
    String name = tree.at("/model/name").textValue();
    if (code.isEmpty() && (name == null || tree.path("model").has("file"))) {
      return Optional.empty();
    }
    ModelCatalogue catalogue = code.map(ModelCatalogue::of).orElse(models);
    if (name == null && catalogue.models().size() > 1) {
      problems.add(
          new Problem(
              "spec.model.name",
              "is required, since the file has " + String.join(", ", catalogue.names())));
      return Optional.empty();
    }
    String wanted = name == null ? catalogue.names().get(0) : name;
    Optional<ModelType> type = catalogue.named(wanted);
    if (type.isEmpty()) {
      problems.add(
          new Problem(
              "spec.model.name", Suggestions.unknownValue("model", wanted, catalogue.names())));
    }
    return type.map(
        found -> new ConfiguredModel(found, code, tree.at("/model/parameters"), files, problems));
  }

  private Optional<Heuristic> heuristic(JsonNode given, Optional<CodeFile> code) {
    List<Heuristic> known = new ArrayList<>();
    code.ifPresent(
        file -> file.implementations(Heuristic.class).forEach(maker -> known.add(maker.get())));
    known.addAll(heuristics);
    String name = given.textValue();
    Optional<Heuristic> found =
        known.stream().filter(other -> other.name().equals(name)).findFirst();
    if (name != null && found.isEmpty()) {
      List<String> names = known.stream().map(Heuristic::name).toList();
      problems.add(
          new Problem(
              "spec.migration.heuristic", Suggestions.unknownValue("heuristic", name, names)));
    }
    return found;
  }

  private Optional<World> world(ConfiguredModel model) {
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

  /** Turns what a user's code throws into a problem. */
  private <T> Optional<T> attempt(String field, Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (InvalidSpecException e) {
      problems.addAll(e.problems());
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      problems.add(new Problem(field, "cannot be loaded: " + e));
    }
    return Optional.empty();
  }
}
