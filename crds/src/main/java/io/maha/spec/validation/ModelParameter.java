package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.model.Graph;
import io.maha.model.Model;
import io.maha.model.Parameter;
import io.maha.spec.reading.SpecDocument;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;

/** One {@link Parameter} field of a model. */
public final class ModelParameter {
  private final Field field;
  private final Parameter declaration;
  private final Object defaultValue;

  ModelParameter(Field field, Parameter declaration, Model defaults) {
    String name = field.getDeclaringClass().getName() + "." + field.getName();
    if (Modifier.isStatic(field.getModifiers()) || Modifier.isFinal(field.getModifiers())) {
      throw new IllegalArgumentException("the parameter " + name + " must not be static or final");
    }
    if (!Scalars.supports(field.getType()) && !InputFile.isInput(field.getType())) {
      throw new IllegalArgumentException(
          "the parameter "
              + name
              + " must be an int, long, double, boolean, String, enum, Graph or Trace");
    }
    field.setAccessible(true);
    this.field = field;
    this.declaration = declaration;
    try {
      this.defaultValue = field.get(defaults);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read the parameter " + name, e);
    }
    if (defaultValue == null) {
      throw new IllegalArgumentException("the parameter " + name + " needs an initial value");
    }
  }

  public String name() {
    return field.getName();
  }

  public String help() {
    return declaration.help();
  }

  /** The default, as a spec would write it. */
  public String defaultText() {
    if (isInput()) {
      return "\"\"";
    }
    return defaultValue instanceof Double number && Double.isFinite(number)
        ? Scalars.plain(number)
        : Scalars.toJson(defaultValue).asText();
  }

  /** The values allowed, in a few words. */
  public String allowed() {
    if (isInput()) {
      return field.getType() == Graph.class ? "a graph's file" : "a mobility trace's file";
    }
    if (field.getType().isEnum()) {
      return String.join(" | ", Scalars.constants(field.getType()).keySet());
    }
    if (!(defaultValue instanceof Number)) {
      return defaultValue instanceof Boolean ? "true | false" : "text";
    }
    double min = declaration.min();
    double max = declaration.max();
    return (defaultValue instanceof Double ? "number" : "whole number")
        + (Double.isFinite(min) ? " from " + Scalars.plain(min) : "")
        + (Double.isFinite(max) ? " up to " + Scalars.plain(max) : "");
  }

  /** One of integer, number, boolean, string, choice, graph and trace. */
  public String kind() {
    if (isInput()) {
      return field.getType() == Graph.class ? "graph" : "trace";
    }
    if (defaultValue instanceof Number) {
      return defaultValue instanceof Double ? "number" : "integer";
    }
    return field.getType().isEnum()
        ? "choice"
        : defaultValue instanceof Boolean ? "boolean" : "string";
  }

  /** The values of an enum, as a spec writes them, or none. */
  public List<String> choices() {
    return field.getType().isEnum()
        ? List.copyOf(Scalars.constants(field.getType()).keySet())
        : List.of();
  }

  /** Whether a spec sets it to the path of a file. */
  public boolean isInput() {
    return InputFile.isInput(field.getType());
  }

  boolean isDefault(Object value) {
    return defaultValue.equals(value);
  }

  /**
   * The value that a spec gives, or the default. For a graph or a trace, an {@link InputFile} or
   * "".
   */
  Object resolve(JsonNode given, FileFinder files) throws Scalars.Mismatch {
    if (isInput()) {
      Scalars.expect(given.isMissingNode() || given.isTextual(), "the path of a file", given);
      String name = SpecDocument.child(ConfiguredModel.PARAMETERS, name());
      return given.asText().isEmpty()
          ? ""
          : InputFile.read(files.find(name, given.asText()), field.getType());
    }
    if (field.getType() == String.class && given.isIntegralNumber()) {
      return given.asText();
    }
    return given.isMissingNode()
        ? defaultValue
        : Scalars.convert(given, field.getType(), declaration.min(), declaration.max());
  }

  void set(Model model, Object value) {
    try {
      if (value instanceof InputFile input) {
        field.set(model, input.content());
      } else if (!isInput()) {
        field.set(model, value);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot set the parameter " + name(), e);
    }
  }
}
