package io.maha.runtime.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * Named blobs of any size, for one run. Names are flat, and match {@code [a-z0-9][a-z0-9.-]*}.
 *
 * <p>Many threads and processes use a store at once. No call waits without bound, and an
 * exception's message names the place and the cause.
 */
public interface BlobStore {
  /** Writes a blob's bytes. It is called once, and does not close the stream. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Stores a blob durably and atomically: on failure, what had this name before is untouched. */
  void put(String name, Content content) throws IOException;

  /**
   * Opens a blob for reading.
   *
   * @throws java.nio.file.NoSuchFileException if there is none of this name
   */
  InputStream open(String name) throws IOException;

  /** The names of all blobs, in any order. */
  List<String> list() throws IOException;

  /** Deletes a blob, if it exists. */
  void delete(String name) throws IOException;
}
