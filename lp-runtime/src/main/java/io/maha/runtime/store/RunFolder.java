package io.maha.runtime.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One run's folder on the {@link StoreServer}'s volume, where blobs arrive in parts. */
final class RunFolder {
  static final int MAX_FILES = 16_384;

  private final Path directory;
  private final DirectoryStore blobs;
  private final long maxBytes;

  RunFolder(Path directory, long maxBytes) {
    this.directory = directory;
    this.blobs = new DirectoryStore(directory);
    this.maxBytes = maxBytes;
  }

  DirectoryStore blobs() {
    return blobs;
  }

  Path file(String name) {
    return directory.resolve(BlobNames.checked(name));
  }

  /** Writes one part of an upload. The same part may come twice. */
  void write(String upload, long offset, byte[] part) throws IOException, Refusal {
    Path file = DurableFiles.unfinished(directory, upload);
    long received = file.toFile().length();
    if (offset > received) {
      throw new Refusal(409, "the upload's earlier parts are gone");
    }
    if (offset == 0) {
      DurableFiles.createDirectories(directory);
      blobs.discardAbandoned();
    }
    checkRoom(offset + part.length - received);
    try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
      ByteBuffer bytes = ByteBuffer.wrap(part);
      while (bytes.hasRemaining()) {
        channel.write(bytes, offset + bytes.position());
      }
      // Part by part, so that the last request of a large blob is as quick as the others.
      channel.force(true);
    } catch (IOException e) {
      abort(upload);
      throw e;
    }
  }

  void commit(String upload, String name) throws IOException {
    DurableFiles.rename(DurableFiles.unfinished(directory, upload), file(name));
  }

  void abort(String upload) throws IOException {
    Files.deleteIfExists(DurableFiles.unfinished(directory, upload));
  }

  void deleteAll() throws IOException {
    for (Path file : blobs.files()) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(directory);
  }

  private void checkRoom(long moreBytes) throws IOException, Refusal {
    List<Path> files = blobs.files();
    if (files.size() >= MAX_FILES) {
      throw new Refusal(413, "a run may keep " + MAX_FILES + " blobs");
    }
    if (files.stream().mapToLong(file -> file.toFile().length()).sum() + moreBytes > maxBytes) {
      throw new Refusal(413, "a run may keep " + maxBytes + " bytes");
    }
  }
}
