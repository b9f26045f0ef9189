package io.maha.runtime.codec;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.agrona.UnsafeApi;
import org.jspecify.annotations.Nullable;

/** A model's own class or record, field by field. A class is rebuilt without its constructors. */
final class FieldsCodec implements Codec {

  private record Member(Field field, @Nullable Codec primitive) {
    void write(Encoder out, Object owner) throws IllegalAccessException {
      try {
        if (primitive != null) {
          primitive.write(out, field.get(owner));
        } else {
          out.putValue(field.get(owner));
        }
      } catch (UnsupportedStateException e) {
        throw e.in(field);
      }
    }

    @Nullable Object read(Decoder in) {
      return primitive != null ? primitive.read(in) : in.getNullableValue();
    }
  }

  private final Class<?> type;
  private final Member[] members;
  private final @Nullable Constructor<?> recordConstructor;
  private final @Nullable FieldCopier copier;

  FieldsCodec(Class<?> type) {
    this.type = type;

    try {
      List<Field> fields = type.isRecord() ? componentsOf(type) : fieldsOf(type);
      members = fields.stream().map(FieldsCodec::member).toArray(Member[]::new);
      recordConstructor = type.isRecord() ? canonicalConstructor(type, fields) : null;
      copier = type.isRecord() ? null : new FieldCopier(type, fields);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot inspect " + type, e);
    }
  }

  private static List<Field> componentsOf(Class<?> type) throws NoSuchFieldException {
    requireOwnClass(type);
    List<Field> fields = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      fields.add(type.getDeclaredField(component.getName()));
    }
    return fields;
  }

  /** Sorted by name, because reflection promises no order. */
  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; level != Object.class; level = level.getSuperclass()) {
      requireOwnClass(level);
      Arrays.stream(level.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .sorted(Comparator.comparing(Field::getName))
          .forEach(fields::add);
    }
    return fields;
  }

  private static void requireOwnClass(Class<?> type) {
    if (!type.getModule().isOpen(type.getPackageName(), FieldsCodec.class.getModule())) {
      String advice =
          switch (type.getName()) {
            case "java.util.HashMap" -> "; use a LinkedHashMap, whose order is repeatable";
            case "java.util.HashSet" -> "; use a LinkedHashSet, whose order is repeatable";
            case "java.util.Random" -> "; use self.random()";
            default -> "";
          };
      throw new UnsupportedStateException(type.getName() + " is not a supported type" + advice);
    }
  }

  private static Member member(Field field) {
    Class<?> declared = field.getType();
    try {
      ValueType.requireSupported(declared);
      // A field that is null at first is refused now, if nothing it could ever hold can travel.
      if (isConcreteLibraryClass(declared) && LibraryCodecs.find(declared) == null) {
        requireOwnClass(declared);
      }
    } catch (UnsupportedStateException e) {
      throw e.in(field);
    }
    field.setAccessible(true);
    return new Member(field, declared.isPrimitive() ? LibraryCodecs.find(declared) : null);
  }

  private static boolean isConcreteLibraryClass(Class<?> type) {
    return type.getModule().isNamed()
        && type != Object.class
        && !type.isEnum()
        && !Modifier.isAbstract(type.getModifiers());
  }

  private static Constructor<?> canonicalConstructor(Class<?> type, List<Field> components)
      throws NoSuchMethodException {
    Class<?>[] types = components.stream().map(Field::getType).toArray(Class<?>[]::new);
    Constructor<?> constructor = type.getDeclaredConstructor(types);
    constructor.setAccessible(true);
    return constructor;
  }

  @Override
  public void write(Encoder out, Object value) {
    try {
      for (Member member : members) {
        member.write(out, value);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + type, e);
    }
  }

  @Override
  public Object read(Decoder in) {
    try {
      if (recordConstructor != null) {
        @Nullable Object[] components = new Object[members.length];
        for (int i = 0; i < members.length; i++) {
          components[i] = members[i].read(in);
        }
        return recordConstructor.newInstance(components);
      }
      Object value = UnsafeApi.allocateInstance(type);
      for (Member member : members) {
        member.field().set(value, member.read(in));
      }
      return value;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot rebuild a " + type.getName(), e);
    }
  }

  /** Null for a record, which only its constructor may make. */
  @Nullable FieldCopier copier() {
    return copier;
  }

  /** Visits the fields that are not null. */
  void forEachField(Object owner, BiConsumer<String, Object> visitor) {
    try {
      for (Member member : members) {
        Object value = member.field().get(owner);
        if (value != null) {
          visitor.accept(member.field().getName(), value);
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + type, e);
    }
  }

  @Override
  public int fingerprint() {
    int hash = 0;
    for (Member member : members) {
      hash = 31 * hash + member.field().getName().hashCode();
      hash = 31 * hash + member.field().getType().getName().hashCode();
    }
    return hash;
  }
}
