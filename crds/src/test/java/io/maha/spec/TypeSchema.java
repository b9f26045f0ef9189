package io.maha.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.crdv2.generator.v1.JsonSchema;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;

/** A record's OpenAPI schema: what fabric8 generates, and what our own annotations add to it. */
final class TypeSchema {
  static final String FREE_FORM = "x-kubernetes-preserve-unknown-fields";

  private static final String RULES = "x-kubernetes-validations";
  private static final String FIXED = "defines the experiment and cannot be changed";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final YAMLMapper YAML = new YAMLMapper();

  private TypeSchema() {}

  /** Its properties are in the order of the record's components. */
  static ObjectNode of(Class<?> type) {
    ObjectNode schema = JSON.valueToTree(JsonSchema.from(type));
    if (type.isRecord()) {
      JsonNode generated = schema.remove("properties");
      ObjectNode properties = schema.putObject("properties");
      for (RecordComponent field : type.getRecordComponents()) {
        properties.set(
            field.getName(),
            refine((ObjectNode) generated.get(field.getName()), field.getAccessor()));
        if (field.getAccessor().isAnnotationPresent(Immutable.class)) {
          forbidChange(schema, field);
        }
      }
    }
    return schema;
  }

  private static void forbidChange(ObjectNode parent, RecordComponent field) {
    String name = field.getName();
    ObjectNode rule = JSON.createObjectNode();
    ObjectNode holder = parent;
    if (field.getType() == Map.class) {
      // CEL has no type for a map of untyped values, and the API server refuses a rule on one.
      rule.put("rule", "dyn(self).%1$s == dyn(oldSelf).%1$s".formatted(name))
          .put("fieldPath", "." + name);
    } else {
      holder = parent.withObject("/properties/" + name);
      rule.put("rule", "self == oldSelf");
    }
    holder.withArrayProperty(RULES).add(rule.put("message", FIXED));
    Method accessor = field.getAccessor();
    if (!accessor.isAnnotationPresent(Default.class)
        && !accessor.isAnnotationPresent(Required.class)) {
      // A rule on the field itself is not run when the field is added or removed.
      parent
          .withArrayProperty(RULES)
          .addObject()
          .put("rule", "has(self.%1$s) == has(oldSelf.%1$s)".formatted(name))
          .put("fieldPath", "." + name)
          .put("message", FIXED);
    }
  }

  static boolean isImmutable(JsonNode parent, String field) {
    return parent.path(RULES).findValuesAsText("fieldPath").contains("." + field)
        || parent
            .path("properties")
            .path(field)
            .path(RULES)
            .findValuesAsText("rule")
            .contains("self == oldSelf");
  }

  private static ObjectNode refine(ObjectNode schema, Method field) {
    boolean list = field.getReturnType() == List.class;
    Class<?> item = list ? typeArgument(field, 0) : field.getReturnType();
    KubernetesType kubernetesType = field.getAnnotation(KubernetesType.class);
    if (kubernetesType != null || item.isRecord()) {
      ObjectNode target = list ? schema.withObjectProperty("items") : schema;
      target.remove(FREE_FORM);
      target.setAll(of(kubernetesType == null ? item : coreType(kubernetesType.value())));
    } else if (item == Map.class && typeArgument(field, 1) == Object.class) {
      anyScalar(schema.putObject("additionalProperties"));
    } else if (item == Map.class && typeArgument(field, 1) == List.class) {
      schema
          .put("type", "object")
          .put("maxProperties", field.getAnnotation(Size.class).max())
          .remove(FREE_FORM);
      anyScalar(
          schema
              .putObject("additionalProperties")
              .put("type", "array")
              .put("maxItems", StudySpec.MAX_POINTS)
              .putObject("items"));
    } else if (item == JsonNode.class) {
      schema.put("type", "object").put(FREE_FORM, true);
    }
    for (String bound : List.of("minimum", "maximum")) {
      if (schema.has(bound) && schema.get(bound).canConvertToExactIntegral()) {
        schema.put(bound, schema.get(bound).longValue());
      }
    }
    // fabric8 passes a default through its Java type, which would fill {} with zeros.
    Default fallback = field.getAnnotation(Default.class);
    if (fallback != null) {
      schema.set("default", parse(fallback.value()));
    }
    return schema;
  }

  /**
   * A structural schema cannot say "any scalar". Refusing content in lists and objects comes close,
   * and keeps out nesting so deep that a client could not parse the resource.
   */
  private static void anyScalar(ObjectNode schema) {
    schema.put(FREE_FORM, true).put("maxItems", 0).put("maxProperties", 0);
  }

  private static Class<?> typeArgument(Method field, int index) {
    Type argument =
        ((ParameterizedType) field.getGenericReturnType()).getActualTypeArguments()[index];
    return (Class<?>)
        (argument instanceof ParameterizedType generic ? generic.getRawType() : argument);
  }

  private static Class<?> coreType(String name) {
    try {
      return Class.forName("io.fabric8.kubernetes.api.model." + name);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(name + " is not a core/v1 type", e);
    }
  }

  static JsonNode parse(String yaml) {
    try {
      return YAML.readTree(yaml);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
