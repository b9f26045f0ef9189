package io.maha.runtime.store;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

/** Cuts a blob into parts as it is written, and holds only one of them. */
final class PartsOutput extends OutputStream {
  /** One blob on its way to a store. */
  interface Upload {
    /** The size of the next part, unless that is the last. */
    int partBytes();

    /** Sends a part. The last one, which only an empty blob leaves empty, commits the blob. */
    void send(byte[] part, boolean last) throws IOException;

    /** Frees what the parts sent so far take up. */
    void abort() throws IOException;
  }

  private final Upload upload;
  private byte[] buffer = new byte[8192];
  private int length;

  private PartsOutput(Upload upload) {
    this.upload = upload;
  }

  static void upload(BlobStore.Content content, Upload upload) throws IOException {
    PartsOutput out = new PartsOutput(upload);
    try {
      content.writeTo(out);
      upload.send(Arrays.copyOf(out.buffer, out.length), true);
    } catch (IOException | RuntimeException e) {
      try {
        upload.abort();
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  @Override
  public void write(int value) throws IOException {
    makeRoom();
    buffer[length++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, bytes.length);
    for (int done = 0; done < count; ) {
      makeRoom();
      int piece = Math.min(count - done, buffer.length - length);
      System.arraycopy(bytes, offset + done, buffer, length, piece);
      length += piece;
      done += piece;
    }
  }

  private void makeRoom() throws IOException {
    if (length < buffer.length) {
      return;
    }
    if (length < upload.partBytes()) {
      buffer = Arrays.copyOf(buffer, Math.min(upload.partBytes(), 4 * length));
    } else {
      upload.send(buffer, false);
      length = 0;
    }
  }
}
