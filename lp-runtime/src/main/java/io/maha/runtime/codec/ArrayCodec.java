package io.maha.runtime.codec;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** An array of any type but bytes. The usual numeric ones are copied without boxing. */
final class ArrayCodec implements Codec {
  private final Class<?> component;
  private final @Nullable Codec primitive;

  ArrayCodec(Class<?> component) {
    this.component = component;
    this.primitive = component.isPrimitive() ? LibraryCodecs.find(component) : null;
  }

  @Override
  public void write(Encoder out, Object array) {
    int length = Array.getLength(array);
    out.putCount(length);
    for (int i = 0; i < length; i++) {
      if (array instanceof double[] doubles) {
        out.putDouble(doubles[i]);
      } else if (array instanceof long[] longs) {
        out.putLong(longs[i]);
      } else if (array instanceof int[] ints) {
        out.putInt(ints[i]);
      } else if (primitive != null) {
        primitive.write(out, Array.get(array, i));
      } else {
        out.putValue(Array.get(array, i));
      }
    }
  }

  @Override
  public Object read(Decoder in) {
    int length = in.getSize();
    Object array = Array.newInstance(component, length);
    for (int i = 0; i < length; i++) {
      if (array instanceof double[] doubles) {
        doubles[i] = in.getDouble();
      } else if (array instanceof long[] longs) {
        longs[i] = in.getLong();
      } else if (array instanceof int[] ints) {
        ints[i] = in.getInt();
      } else {
        Array.set(array, i, primitive != null ? primitive.read(in) : in.getNullableValue());
      }
    }
    return array;
  }
}
