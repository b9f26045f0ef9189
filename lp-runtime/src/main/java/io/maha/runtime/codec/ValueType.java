package io.maha.runtime.codec;

import io.maha.model.Counter;
import io.maha.model.Graph;
import io.maha.model.Origin;
import io.maha.model.RandomStream;
import io.maha.model.Self;
import io.maha.model.Statistic;
import io.maha.model.Trace;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the engine knows about a class of values.
 *
 * @param immutable whether one value can be shared by entities, as if each had its own copy
 */
record ValueType(Class<?> javaClass, String simpleName, Codec codec, boolean immutable) {
  private static final List<Class<?>> NOT_STATE =
      List.of(
          Self.class,
          Origin.class,
          RandomStream.class,
          Counter.class,
          Statistic.class,
          Graph.class,
          Trace.class);

  private static final ClassValue<ValueType> TYPES =
      new ClassValue<>() {
        @Override
        protected ValueType computeValue(Class<?> type) {
          return new ValueType(type, simpleNameOf(type), codecOf(type), isImmutable(type));
        }
      };

  static ValueType of(Class<?> type) {
    return TYPES.get(type);
  }

  /** Refuses a class, or a field's declared type, whose values can never travel. */
  static void requireSupported(Class<?> type) {
    if (NOT_STATE.stream().anyMatch(handle -> handle.isAssignableFrom(type))) {
      throw new UnsupportedStateException(
          "a " + type.getSimpleName() + " belongs to the engine or the model, not to an entity");
    }
    if (type.isHidden()) {
      throw new UnsupportedStateException("a lambda has no fields to carry; use a record");
    }
  }

  private static String simpleNameOf(Class<?> type) {
    // List.of and List.copyOf choose their class by size and by JDK.
    return LibraryCodecs.isImmutableList(type) ? "List" : type.getSimpleName();
  }

  private static Codec codecOf(Class<?> type) {
    requireSupported(type);
    Codec library = LibraryCodecs.find(type);
    if (library != null) {
      return library;
    }
    if (type.isArray()) {
      return new ArrayCodec(type.getComponentType());
    }
    if (Enum.class.isAssignableFrom(type)) {
      return enumCodec(type.isEnum() ? type : type.getSuperclass());
    }
    return new FieldsCodec(type);
  }

  /** Constants travel by name, so that a model can gain new ones. */
  private static Codec enumCodec(Class<?> type) {
    Enum<?>[] constants = (Enum<?>[]) type.getEnumConstants();
    return Codec.of(
        Object.class,
        (out, value) -> out.putString(((Enum<?>) value).name()),
        in -> readConstant(in, constants));
  }

  private static Enum<?> readConstant(Decoder in, Enum<?>[] constants) {
    for (Enum<?> constant : constants) {
      if (in.skipString(constant.name())) {
        return constant;
      }
    }
    throw new UnsupportedStateException("the model has no constant " + in.getString());
  }

  static boolean isImmutable(Class<?> type) {
    return isImmutable(type, new HashSet<>());
  }

  private static boolean isImmutable(Class<?> type, Set<Class<?>> visited) {
    if (type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || LibraryCodecs.isScalar(type)
        || !visited.add(type)) {
      return true;
    }
    if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents())
          .map(RecordComponent::getType)
          .allMatch(component -> isImmutable(component, visited));
    }
    return type.isInterface()
        && type.isSealed()
        && Arrays.stream(type.getPermittedSubclasses()).allMatch(sub -> isImmutable(sub, visited));
  }
}
