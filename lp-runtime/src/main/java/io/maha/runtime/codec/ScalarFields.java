package io.maha.runtime.codec;

import io.maha.model.Blob;
import io.maha.model.Model;
import java.util.LinkedHashMap;
import java.util.Map;

/** The fields of an entity that fit in a table's cells, as text. */
public final class ScalarFields {
  private ScalarFields() {}

  /** Records are opened up, as {@code field.component}. Collections and nulls are left out. */
  public static Map<String, String> of(Object entity) {
    Map<String, String> fields = new LinkedHashMap<>();
    collect("", entity, fields);
    return fields;
  }

  private static void collect(String prefix, Object owner, Map<String, String> into) {
    if (ValueType.of(owner.getClass()).codec() instanceof FieldsCodec codec) {
      codec.forEachField(
          owner,
          (name, value) -> {
            if (value instanceof Enum<?> constant) {
              into.put(prefix + name, constant.name());
            } else if (value instanceof Record && !(value instanceof Model)) {
              collect(prefix + name + ".", value, into);
            } else if (LibraryCodecs.isScalar(value.getClass()) && !(value instanceof Blob)) {
              into.put(prefix + name, value.toString());
            }
          });
    }
  }
}
