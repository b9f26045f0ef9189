package io.maha.model;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Immutable bytes. Unlike an array, one blob can be shared by many messages without a copy. */
public final class Blob {
  private final byte[] bytes;

  private Blob(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Blob zeros(int length) {
    return new Blob(new byte[length]);
  }

  public static Blob copyOf(byte[] bytes) {
    return copyOf(bytes, 0, bytes.length);
  }

  public static Blob copyOf(byte[] bytes, int offset, int length) {
    return new Blob(Arrays.copyOfRange(bytes, offset, offset + length));
  }

  public int length() {
    return bytes.length;
  }

  public void copyTo(byte[] target, int offset) {
    System.arraycopy(bytes, 0, target, offset, bytes.length);
  }

  /** A read-only view of the bytes. */
  public ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Blob blob && Arrays.equals(bytes, blob.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return "Blob[" + bytes.length + " bytes]";
  }
}
