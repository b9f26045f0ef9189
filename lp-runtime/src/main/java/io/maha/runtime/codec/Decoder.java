package io.maha.runtime.codec;

import io.maha.model.Blob;
import io.maha.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what one {@link Encoder} wrote. References to the model become this LP's instance. */
public final class Decoder {
  private final Model model;
  private final List<Codec> codecs = new ArrayList<>();
  private byte[] bytes = new byte[0];
  private int position;
  private int limit;

  public Decoder(Model model) {
    this.model = model;
  }

  /** Goes on with the encoder's next buffer. */
  public void wrap(byte[] buffer, int length) {
    bytes = buffer;
    position = 0;
    limit = length;
  }

  public boolean hasMore() {
    return position < limit;
  }

  public byte getByte() {
    return bytes[take(1)];
  }

  public boolean getBoolean() {
    return getByte() != 0;
  }

  public int getInt() {
    return (int) Encoder.INT.get(bytes, take(Integer.BYTES));
  }

  public long getLong() {
    return (long) Encoder.LONG.get(bytes, take(Long.BYTES));
  }

  public double getDouble() {
    return Double.longBitsToDouble(getLong());
  }

  public long getCount() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = getByte();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a count that is known to fit an int. */
  public int getSize() {
    return (int) getCount();
  }

  public byte[] getBytes() {
    int length = getSize();
    int from = take(length);
    return Arrays.copyOfRange(bytes, from, from + length);
  }

  public long[] getLongs() {
    long[] values = new long[getSize()];
    for (int i = 0; i < values.length; i++) {
      values[i] = getCount();
    }
    return values;
  }

  public String getString() {
    char[] units = new char[getSize()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (char) getCount();
    }
    return new String(units);
  }

  /** Reads the next string only if it is this one, and allocates nothing. */
  boolean skipString(String expected) {
    int start = position;
    boolean same = getSize() == expected.length();
    for (int i = 0; same && i < expected.length(); i++) {
      same = getCount() == expected.charAt(i);
    }
    position = same ? position : start;
    return same;
  }

  Blob getBlob() {
    int length = getSize();
    return Blob.copyOf(bytes, take(length), length);
  }

  /**
   * Reads a value that is not null.
   *
   * @throws UnsupportedStateException if its class is missing here, or has other fields
   */
  public Object getValue() {
    return Objects.requireNonNull(getNullableValue());
  }

  @Nullable Object getNullableValue() {
    int tag = getSize();
    return switch (tag) {
      case Encoder.NULL -> null;
      case Encoder.MODEL -> model;
      case Encoder.NEW_CLASS -> learnClass().read(this);
      default -> codecs.get(tag - Encoder.FIRST_KNOWN_CLASS).read(this);
    };
  }

  private Codec learnClass() {
    String name = getString();
    Codec codec;
    try {
      codec = ValueType.of(Class.forName(name, false, model.getClass().getClassLoader())).codec();
    } catch (ClassNotFoundException e) {
      throw new UnsupportedStateException("the model has no class " + name);
    }
    if (codec.fingerprint() != getInt()) {
      throw new UnsupportedStateException("the fields of " + name + " have changed");
    }
    codecs.add(codec);
    return codec;
  }

  private int take(int count) {
    int at = Objects.checkFromIndexSize(position, count, limit);
    position += count;
    return at;
  }
}
