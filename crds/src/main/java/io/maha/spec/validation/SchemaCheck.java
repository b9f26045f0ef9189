package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.maha.spec.reading.Problem;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.reading.SpecReader;
import io.maha.spec.validation.Scalars.Mismatch;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Does what the API server does with the CRD's schema, from the same annotations: checks types and
 * bounds, drops nulls and fills in defaults.
 */
final class SchemaCheck {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Stands for the annotations of a list's or a map's items, which have none. */
  private static final AnnotatedElement UNCONSTRAINED = Object.class;

  private final List<Problem> problems;

  SchemaCheck(List<Problem> problems) {
    this.problems = problems;
  }

  /** The value with its defaults. Each part that has a problem is a missing node. */
  JsonNode check(JsonNode value, Class<? extends Record> type, String field) {
    return check(value, type, UNCONSTRAINED, field);
  }

  private JsonNode check(JsonNode value, Type type, AnnotatedElement rules, String field) {
    try {
      if (type instanceof ParameterizedType generic) {
        Type[] arguments = generic.getActualTypeArguments();
        checkSize(value.size(), "entries", rules);
        return generic.getRawType() == List.class
            ? list(value, arguments[0], field)
            : map(value, arguments[1], field);
      }
      Class<?> plain = (Class<?>) type;
      if (plain.isRecord()) {
        return record(value, plain, field);
      }
      if (plain == JsonNode.class) {
        Scalars.expect(value.isObject(), "a mapping", value);
        return value;
      }
      if (plain == Object.class) {
        Scalars.expect(value.isValueNode(), "a number, text, true or false", value);
        return value;
      }
      return scalar(value, plain, rules);
    } catch (Mismatch mismatch) {
      problems.add(mismatch.at(field));
      return MissingNode.getInstance();
    }
  }

  private JsonNode record(JsonNode value, Class<?> type, String parent) throws Mismatch {
    RecordComponent[] components = type.getRecordComponents();
    List<String> names = Arrays.stream(components).map(RecordComponent::getName).toList();
    if (!value.isObject()) {
      Scalars.expect(false, "a mapping with fields such as " + names.get(0), value);
    }
    refuseUnknown(value, names, parent);
    ObjectNode checked = NODES.objectNode();
    for (RecordComponent component : components) {
      String name = component.getName();
      String field = SpecDocument.child(parent, name);
      Method rules = component.getAccessor();
      Default fallback = rules.getAnnotation(Default.class);
      if (value.hasNonNull(name)) {
        checked.set(name, check(value.get(name), component.getGenericType(), rules, field));
      } else if (fallback != null) {
        JsonNode given =
            component.getType() == String.class
                ? NODES.textNode(fallback.value())
                : SpecReader.value(fallback.value());
        checked.set(name, check(given, component.getGenericType(), rules, field));
      } else if (rules.isAnnotationPresent(Required.class)) {
        problems.add(new Problem(field, "is required"));
      }
    }
    return checked;
  }

  void refuseUnknown(JsonNode object, List<String> names, String parent) {
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      if (!names.contains(entry.getKey())) {
        problems.add(
            new Problem(
                SpecDocument.child(parent, entry.getKey()),
                Suggestions.unknownKey("field", entry.getKey(), names)));
      }
    }
  }

  private JsonNode list(JsonNode value, Type item, String parent) throws Mismatch {
    Scalars.expect(value.isArray(), "a list", value);
    ArrayNode checked = NODES.arrayNode();
    for (int i = 0; i < value.size(); i++) {
      checked.add(check(value.get(i), item, UNCONSTRAINED, parent + "[" + i + "]"));
    }
    return checked;
  }

  private JsonNode map(JsonNode value, Type item, String parent) throws Mismatch {
    Scalars.expect(value.isObject(), "a mapping", value);
    ObjectNode checked = NODES.objectNode();
    for (Map.Entry<String, JsonNode> entry : value.properties()) {
      if (!entry.getValue().isNull()) {
        String field = SpecDocument.child(parent, entry.getKey());
        checked.set(entry.getKey(), check(entry.getValue(), item, UNCONSTRAINED, field));
      }
    }
    return checked;
  }

  private static JsonNode scalar(JsonNode value, Class<?> type, AnnotatedElement rules)
      throws Mismatch {
    Min min = rules.getAnnotation(Min.class);
    Max max = rules.getAnnotation(Max.class);
    Object converted =
        Scalars.convert(
            value,
            type,
            min == null ? Double.NEGATIVE_INFINITY : min.value(),
            max == null ? Double.POSITIVE_INFINITY : max.value());
    if (converted instanceof String text) {
      checkSize(text.codePointCount(0, text.length()), "characters", rules);
      Pattern pattern = rules.getAnnotation(Pattern.class);
      if (pattern != null) {
        Scalars.expect(text.matches(pattern.value()), "of the form " + pattern.value(), value);
      }
    }
    return Scalars.toJson(converted);
  }

  private static void checkSize(int size, String unit, AnnotatedElement rules) throws Mismatch {
    Size bounds = rules.getAnnotation(Size.class);
    if (bounds != null && (size < bounds.min() || size > bounds.max())) {
      throw new Mismatch(
          "must have from "
              + bounds.min()
              + " to "
              + bounds.max()
              + " "
              + unit
              + ", but has "
              + size);
    }
  }
}
