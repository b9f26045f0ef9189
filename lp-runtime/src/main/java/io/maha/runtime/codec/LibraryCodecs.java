package io.maha.runtime.codec;

import io.maha.model.Blob;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The library classes that state may hold. Hashed collections are not among them: their order
 * depends on their history, which a migration would change.
 */
final class LibraryCodecs {
  private static final Map<Class<?>, Codec> SCALARS =
      Map.of(
          Boolean.class, Codec.of(Boolean.class, Encoder::putBoolean, Decoder::getBoolean),
          Byte.class, Codec.of(Byte.class, (out, value) -> out.putByte(value), Decoder::getByte),
          Short.class,
              Codec.of(Short.class, (out, value) -> out.putInt(value), in -> (short) in.getInt()),
          Character.class,
              Codec.of(
                  Character.class, (out, value) -> out.putInt(value), in -> (char) in.getInt()),
          Integer.class, Codec.of(Integer.class, Encoder::putInt, Decoder::getInt),
          Long.class, Codec.of(Long.class, Encoder::putLong, Decoder::getLong),
          Float.class,
              Codec.of(
                  Float.class, (out, value) -> out.putDouble(value), in -> (float) in.getDouble()),
          Double.class, Codec.of(Double.class, Encoder::putDouble, Decoder::getDouble),
          String.class, Codec.of(String.class, Encoder::putString, Decoder::getString),
          Blob.class, Codec.of(Blob.class, Encoder::putBlob, Decoder::getBlob));

  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class, Boolean.class,
          byte.class, Byte.class,
          short.class, Short.class,
          char.class, Character.class,
          int.class, Integer.class,
          long.class, Long.class,
          float.class, Float.class,
          double.class, Double.class);

  private LibraryCodecs() {}

  static boolean isScalar(Class<?> type) {
    return SCALARS.containsKey(type);
  }

  static boolean isImmutableList(Class<?> type) {
    return type == List.of().getClass() || type == List.of(0).getClass();
  }

  /** The codec of a library class, or of a primitive type in its box. */
  static @Nullable Codec find(Class<?> type) {
    Codec scalar = SCALARS.get(BOXES.getOrDefault(type, type));
    if (scalar != null) {
      return scalar;
    }
    if (isImmutableList(type)) {
      return Codec.of(
          Object.class,
          LibraryCodecs::writeElements,
          in -> readElements(in, new ArrayList<>()).stream().toList());
    }
    return switch (type.getName()) {
      case "[B" -> Codec.of(byte[].class, Encoder::putBytes, Decoder::getBytes);
      case "java.util.BitSet" ->
          Codec.of(
              BitSet.class,
              (out, bits) -> out.putBytes(bits.toByteArray()),
              in -> BitSet.valueOf(in.getBytes()));
      case "java.util.ArrayList" -> collection(ArrayList::new);
      case "java.util.ArrayDeque" -> collection(ArrayDeque::new);
      case "java.util.LinkedHashSet" -> collection(LinkedHashSet::new);
      case "java.util.TreeSet" -> collection(TreeSet::new);
      case "java.util.LinkedHashMap" -> map(LinkedHashMap::new);
      case "java.util.TreeMap" -> map(TreeMap::new);
      default -> null;
    };
  }

  private static Codec collection(Supplier<Collection<@Nullable Object>> empty) {
    return Codec.of(
        Object.class, LibraryCodecs::writeElements, in -> readElements(in, empty.get()));
  }

  private static Codec map(Supplier<Map<@Nullable Object, @Nullable Object>> empty) {
    return Codec.of(Object.class, LibraryCodecs::writeEntries, in -> readEntries(in, empty.get()));
  }

  private static void writeElements(Encoder out, Object value) {
    requireNaturalOrder(value instanceof SortedSet<?> set ? set.comparator() : null);
    Collection<?> elements = (Collection<?>) value;
    out.putCount(elements.size());
    elements.forEach(out::putValue);
  }

  private static Collection<@Nullable Object> readElements(
      Decoder in, Collection<@Nullable Object> elements) {
    for (int left = in.getSize(); left > 0; left--) {
      elements.add(in.getNullableValue());
    }
    return elements;
  }

  private static void writeEntries(Encoder out, Object value) {
    requireNaturalOrder(value instanceof SortedMap<?, ?> map ? map.comparator() : null);
    Map<?, ?> entries = (Map<?, ?>) value;
    out.putCount(entries.size());
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      out.putValue(entry.getKey());
      out.putValue(entry.getValue());
    }
  }

  private static Object readEntries(Decoder in, Map<@Nullable Object, @Nullable Object> entries) {
    for (int left = in.getSize(); left > 0; left--) {
      entries.put(in.getNullableValue(), in.getNullableValue());
    }
    return entries;
  }

  private static void requireNaturalOrder(@Nullable Object comparator) {
    if (comparator != null) {
      throw new UnsupportedStateException("a sorted collection must use its natural order");
    }
  }
}
