package io.maha.model;

import java.util.Locale;
import java.util.Map;

/**
 * A simulation: its {@link Parameter} fields, its {@link Counter}, {@link Statistic} and {@link
 * Breakdown} fields, and the world they describe.
 *
 * <p>The engine makes several instances through the public no-argument constructor, sets their
 * parameters, and uses each from one thread. Entities may be inner classes, and read the model's
 * fields. Once {@link #world} has returned, nothing but metrics may change in a model or a static
 * field, or the answer would depend on where entities run.
 */
public interface Model {
  /**
   * Describes the world for the parameters that have been set. It is also called to validate a
   * spec, so it should be quick.
   *
   * @throws ParameterException if the parameters do not fit together
   */
  World world();

  /**
   * The metrics that the result reports, given the totals of the run. A model may add figures that
   * it derives from them, such as a ratio, or leave some out.
   */
  default Map<String, Number> results(Map<String, Number> metrics) {
    return metrics;
  }

  /** The name in a spec's {@code model.name}. By default, {@code MyModel} is {@code my-model}. */
  default String name() {
    return getClass()
        .getSimpleName()
        .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-")
        .toLowerCase(Locale.ROOT);
  }

  /** One line for {@code maha models}. */
  default String description() {
    return "";
  }
}
