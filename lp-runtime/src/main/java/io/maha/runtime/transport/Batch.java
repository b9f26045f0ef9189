package io.maha.runtime.transport;

import org.agrona.DirectBuffer;

/** What one LP sent another in one round. */
public final class Batch {
  private static final int KEPT_CAPACITY = 4 << 20;

  private byte[] bytes = {};
  private int length;
  private int filled;

  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  void expect(int batchLength) {
    boolean oversized = bytes.length > KEPT_CAPACITY && batchLength < bytes.length / 8;
    if (batchLength > bytes.length || oversized) {
      bytes = new byte[(int) Math.min(Integer.MAX_VALUE - 16, batchLength + batchLength / 4L)];
    }
    length = batchLength;
    filled = 0;
  }

  /** Adds a chunk, and tells whether the batch is now whole. */
  boolean append(DirectBuffer chunk, int offset, int count) {
    chunk.getBytes(offset, bytes, filled, count);
    filled += count;
    return filled == length;
  }
}
