package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.model.Model;
import io.maha.spec.code.CodeFile;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A model with a value for each of its parameters. It supplies new instances that have them. */
public final class ConfiguredModel implements Supplier<Model> {
  static final String PARAMETERS = "spec.model.parameters";

  private final ModelType type;
  private final Optional<CodeFile> code;
  private final Map<ModelParameter, Object> values = new LinkedHashMap<>();

  /** Adds a problem for each parameter that is unknown or has a value it cannot take. */
  ConfiguredModel(
      ModelType type,
      Optional<CodeFile> code,
      JsonNode given,
      FileFinder files,
      List<Problem> problems) {
    this.code = code;
    this.type = type;
    List<String> names = type.parameters().stream().map(ModelParameter::name).toList();
    for (Map.Entry<String, JsonNode> entry : given.properties()) {
      if (!names.contains(entry.getKey())) {
        problems.add(
            new Problem(
                SpecDocument.child(PARAMETERS, entry.getKey()),
                Suggestions.unknownKey("parameter of " + type.name(), entry.getKey(), names)));
      }
    }
    for (ModelParameter parameter : type.parameters()) {
      try {
        values.put(parameter, parameter.resolve(given.path(parameter.name()), files));
      } catch (Scalars.Mismatch mismatch) {
        problems.add(mismatch.at(SpecDocument.child(PARAMETERS, parameter.name())));
      }
    }
  }

  public String name() {
    return type.name();
  }

  /** The user's file that holds the model, unless it is built in. */
  public Optional<CodeFile> code() {
    return code;
  }

  /** The graphs and traces that were given, by parameter. */
  public Map<String, InputFile> inputs() {
    Map<String, InputFile> inputs = new LinkedHashMap<>();
    values.forEach(
        (parameter, value) -> {
          if (value instanceof InputFile input) {
            inputs.put(parameter.name(), input);
          }
        });
    return inputs;
  }

  @Override
  public Model get() {
    Model model = type.factory().get();
    values.forEach((parameter, value) -> parameter.set(model, value));
    return model;
  }

  /**
   * The model and its parameters in one line, which checkpoints keep. It is the same on every JVM,
   * however a spec orders and spells the values. Files stand in it as their hashes, so they may
   * move.
   */
  public String experiment() {
    return Experiment.describe(type.name(), code, values);
  }

  ObjectNode parameters() {
    ObjectNode parameters = JsonNodeFactory.instance.objectNode();
    values.forEach(
        (parameter, value) ->
            parameters.set(
                parameter.name(),
                Scalars.toJson(value instanceof InputFile input ? input.path() : value)));
    return parameters;
  }
}
