package io.maha.spec.validation;

import io.maha.model.Model;
import io.maha.model.Parameter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A model that a spec can name.
 *
 * @param factory makes a new instance, with the default parameters
 */
public record ModelType(
    String name, String description, List<ModelParameter> parameters, Supplier<Model> factory) {

  /**
   * Reads a model's declarations.
   *
   * @throws IllegalArgumentException naming a field that cannot be a parameter
   */
  public static ModelType of(Supplier<Model> factory) {
    Model defaults = factory.get();
    List<ModelParameter> parameters = new ArrayList<>();
    addParameters(defaults.getClass(), defaults, parameters);
    return new ModelType(defaults.name(), defaults.description(), List.copyOf(parameters), factory);
  }

  private static void addParameters(Class<?> type, Model defaults, List<ModelParameter> into) {
    if (type.getSuperclass() != null) {
      addParameters(type.getSuperclass(), defaults, into);
    }
    for (Field field : type.getDeclaredFields()) {
      Parameter declaration = field.getAnnotation(Parameter.class);
      if (declaration != null) {
        into.add(new ModelParameter(field, declaration, defaults));
      }
    }
  }
}
