package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Binds a tree that {@link SchemaCheck} has passed to the spec's records. Jackson's mapper would
 * give the same, but starting one is a large part of a short run.
 */
final class RecordBinder {
  private RecordBinder() {}

  static <T extends Record> T bind(JsonNode tree, Class<T> type) {
    return type.cast(value(tree, type));
  }

  private static Object value(JsonNode tree, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return tree.valueStream().map(item -> value(item, arguments[0])).toList();
      }
      Map<String, Object> map = new LinkedHashMap<>();
      tree.forEachEntry((key, item) -> map.put(key, value(item, arguments[1])));
      return Collections.unmodifiableMap(map);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == JsonNode.class) {
      return tree;
    }
    if (plain == Object.class) {
      return tree.isNumber()
          ? tree.numberValue()
          : tree.isBoolean() ? tree.asBoolean() : tree.asText();
    }
    try {
      return plain.isRecord()
          ? record(tree, plain)
          : Scalars.convert(tree, plain, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    } catch (ReflectiveOperationException | Scalars.Mismatch e) {
      throw new IllegalStateException("cannot bind a checked " + plain.getSimpleName(), e);
    }
  }

  private static Object record(JsonNode tree, Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      if (tree.has(components[i].getName())) {
        arguments[i] = value(tree.get(components[i].getName()), components[i].getGenericType());
      }
    }
    return type.getDeclaredConstructor(types).newInstance(arguments);
  }
}
