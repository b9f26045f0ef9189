package io.maha.api.runs;

import io.maha.api.common.Settings;
import io.maha.heuristics.Heuristic;
import io.maha.spec.validation.ModelCatalogue;
import io.maha.spec.validation.ModelParameter;
import java.util.List;

/**
 * What a spec can name without an upload.
 *
 * @param codeAllowed whether it may also name an uploaded model or heuristic
 */
public record Catalogue(List<Model> models, List<Rule> heuristics, boolean codeAllowed) {
  /** A built-in model. */
  public record Model(
      String name, String description, boolean eventDriven, List<Parameter> parameters) {}

  /** One of a model's parameters, with its default as a spec would write it. */
  public record Parameter(
      String name,
      String type,
      String help,
      String allowed,
      String defaultValue,
      List<String> choices) {}

  /** A built-in heuristic. */
  public record Rule(String name, String description) {}

  public static Catalogue installed(Settings settings) {
    return new Catalogue(
        ModelCatalogue.installed().models().stream()
            .map(
                model ->
                    new Model(
                        model.name(),
                        model.description(),
                        model.factory().get().world().isEventDriven(),
                        model.parameters().stream().map(Catalogue::describe).toList()))
            .toList(),
        Heuristic.installed().stream()
            .map(rule -> new Rule(rule.name(), rule.description()))
            .toList(),
        settings.allowCode());
  }

  private static Parameter describe(ModelParameter parameter) {
    return new Parameter(
        parameter.name(),
        parameter.kind(),
        parameter.help(),
        parameter.allowed(),
        parameter.isInput() ? "" : parameter.defaultText(),
        parameter.choices());
  }
}
