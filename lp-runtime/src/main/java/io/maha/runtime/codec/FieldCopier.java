package io.maha.runtime.codec;

import io.maha.model.Model;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.UnaryOperator;
import org.agrona.UnsafeApi;

/**
 * Clones objects of one class that is not a record. Time Warp does so every few events, where
 * reflection's checks and boxes would cost as much as an event.
 */
final class FieldCopier {
  private enum Kind {
    BITS_8,
    BITS_16,
    BITS_32,
    BITS_64,
    /** Refers to the model, or to something that cannot change. */
    SHARED,
    OWNED
  }

  private final Class<?> type;
  private final long[] offsets;
  private final Kind[] kinds;

  FieldCopier(Class<?> type, List<Field> fields) {
    this.type = type;
    offsets = fields.stream().mapToLong(UnsafeApi::objectFieldOffset).toArray();
    kinds = fields.stream().map(field -> kindOf(field.getType())).toArray(Kind[]::new);
  }

  private static Kind kindOf(Class<?> declared) {
    if (!declared.isPrimitive()) {
      boolean shared = Model.class.isAssignableFrom(declared) || ValueType.isImmutable(declared);
      return shared ? Kind.SHARED : Kind.OWNED;
    }
    return switch (declared.getName()) {
      case "boolean", "byte" -> Kind.BITS_8;
      case "short", "char" -> Kind.BITS_16;
      case "int", "float" -> Kind.BITS_32;
      default -> Kind.BITS_64;
    };
  }

  boolean copies(Object value) {
    return value.getClass() == type;
  }

  /** The copy holds what the operator makes of each part that may change. */
  Object copy(Object value, UnaryOperator<Object> ofPart) {
    if (!copies(value)) {
      throw new IllegalArgumentException(value.getClass() + " is not " + type);
    }
    Object copy = UnsafeApi.allocateInstance(type);
    for (int i = 0; i < kinds.length; i++) {
      long at = offsets[i];
      Kind kind = kinds[i];
      if (kind == Kind.BITS_64) {
        UnsafeApi.putLong(copy, at, UnsafeApi.getLong(value, at));
      } else if (kind == Kind.BITS_32) {
        UnsafeApi.putInt(copy, at, UnsafeApi.getInt(value, at));
      } else if (kind == Kind.BITS_16) {
        UnsafeApi.putShort(copy, at, UnsafeApi.getShort(value, at));
      } else if (kind == Kind.BITS_8) {
        UnsafeApi.putByte(copy, at, UnsafeApi.getByte(value, at));
      } else {
        Object part = UnsafeApi.getReference(value, at);
        UnsafeApi.putReference(
            copy, at, kind == Kind.SHARED || part == null ? part : ofPart.apply(part));
      }
    }
    return copy;
  }
}
