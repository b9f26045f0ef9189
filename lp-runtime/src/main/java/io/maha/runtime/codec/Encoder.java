package io.maha.runtime.codec;

import io.maha.model.Blob;
import io.maha.model.Model;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing buffer of little-endian bytes. A class is named once and numbered after that, so one
 * {@link Decoder} must read all that an encoder writes, in order.
 */
public final class Encoder {
  static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  static final int NULL = 0;
  static final int MODEL = 1;
  static final int NEW_CLASS = 2;
  static final int FIRST_KNOWN_CLASS = 3;

  private static final int MAX_DEPTH = 500;
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;
  private static final int INITIAL_CAPACITY = 256;
  private static final int KEPT_CAPACITY = 4 << 20;

  private final Object2IntOpenHashMap<Class<?>> classes = new Object2IntOpenHashMap<>();
  private final boolean forDigest;
  private byte[] bytes = new byte[INITIAL_CAPACITY];
  private int length;
  private int depth;

  /** Most values are of the class of the one before. */
  private @Nullable ValueType lastType;

  private int lastNumber;

  public Encoder() {
    this(false);
  }

  private Encoder(boolean forDigest) {
    this.forDigest = forDigest;
  }

  /** An encoder whose bytes do not depend on what it wrote before, and are not for decoding. */
  public static Encoder forDigest() {
    return new Encoder(true);
  }

  /** The buffer, which is valid up to {@link #length} and until the next write. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  /** Empties the buffer, and gives back the memory of a burst. Class numbers are kept. */
  public void clear() {
    if (bytes.length > KEPT_CAPACITY && length < bytes.length / 8) {
      bytes = new byte[bytes.length / 2];
    }
    length = 0;
  }

  public void putByte(int value) {
    int at = reserve(1);
    bytes[at] = (byte) value;
  }

  public void putBoolean(boolean value) {
    putByte(value ? 1 : 0);
  }

  public void putInt(int value) {
    int at = reserve(Integer.BYTES);
    INT.set(bytes, at, value);
  }

  public void putLong(long value) {
    int at = reserve(Long.BYTES);
    LONG.set(bytes, at, value);
  }

  /** Writes every NaN alike, because processors differ in the NaNs they make. */
  public void putDouble(double value) {
    putLong(Double.doubleToLongBits(value));
  }

  /** Writes seven bits to a byte, which is short for small values that are not negative. */
  public void putCount(long value) {
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      putByte((int) rest | 0x80);
      rest >>>= 7;
    }
    putByte((int) rest);
  }

  public void putBytes(byte[] value) {
    putCount(value.length);
    int at = reserve(value.length);
    System.arraycopy(value, 0, bytes, at, value.length);
  }

  public void putLongs(long[] values) {
    putCount(values.length);
    for (long value : values) {
      putCount(value);
    }
  }

  /** Writes UTF-16 units, because UTF-8 would alter an unpaired surrogate. */
  public void putString(String value) {
    putCount(value.length());
    for (int i = 0; i < value.length(); i++) {
      putCount(value.charAt(i));
    }
  }

  void putBlob(Blob value) {
    putCount(value.length());
    int at = reserve(value.length());
    value.copyTo(bytes, at);
  }

  /**
   * Writes an entity, a message or a part of one.
   *
   * @throws UnsupportedStateException if it cannot travel
   */
  public void putValue(@Nullable Object value) {
    if (value == null) {
      putByte(NULL);
    } else if (value instanceof Model) {
      // Whether an inner class has a field for its model is up to the compiler.
      if (!forDigest) {
        putByte(MODEL);
      }
    } else {
      if (++depth > MAX_DEPTH) {
        throw new UnsupportedStateException(
            "it refers back to itself, or is nested over " + MAX_DEPTH + " deep");
      }
      ValueType type = putType(value.getClass());
      type.codec().write(this, value);
      depth--;
    }
  }

  private ValueType putType(Class<?> javaClass) {
    if (lastType != null && lastType.javaClass() == javaClass) {
      putCount(lastNumber);
      return lastType;
    }
    ValueType type = ValueType.of(javaClass);
    int number = classes.getInt(javaClass);
    if (number != 0) {
      lastType = type;
      lastNumber = number;
      putCount(number);
    } else if (forDigest) {
      putByte(NEW_CLASS);
      putString(type.simpleName());
    } else {
      classes.put(javaClass, FIRST_KNOWN_CLASS + classes.size());
      putByte(NEW_CLASS);
      putString(javaClass.getName());
      putInt(type.codec().fingerprint());
    }
    return type;
  }

  private int reserve(int count) {
    int at = length;
    if (count > bytes.length - at) {
      grow((long) at + count);
    }
    length = at + count;
    return at;
  }

  private void grow(long needed) {
    if (needed > MAX_LENGTH) {
      throw new OutOfMemoryError("one LP has over 2 GiB for another in one step; use more LPs");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_LENGTH, needed + needed / 2));
  }
}
