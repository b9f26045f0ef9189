package io.maha.runtime.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a crash or a power cut leaves either the old content or the new. */
public final class DurableFiles {
  private static final String UNFINISHED = ".unfinished-";
  private static final int BUFFER_BYTES = 64 << 10;

  private DurableFiles() {}

  public static void write(Path file, BlobStore.Content content) throws IOException {
    long unique = ThreadLocalRandom.current().nextLong() ^ ProcessHandle.current().pid();
    Path temporary =
        unfinished(file.toAbsolutePath().resolveSibling("."), Long.toHexString(unique));
    FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
    try {
      try (channel) {
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      rename(temporary, file);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Where a write keeps its bytes until they are whole. */
  static Path unfinished(Path directory, String id) {
    return directory.resolve(UNFINISHED + id);
  }

  /** Gives a file whose bytes are durable its name. */
  static void rename(Path unfinished, Path file) throws IOException {
    Files.move(unfinished, file, ATOMIC_MOVE);
    syncParent(file);
  }

  public static void createDirectories(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
      syncParent(directory);
    }
  }

  /** Whether this is the file of a write that is under way, or whose process died. */
  public static boolean isUnfinished(Path file) {
    return file.getFileName().toString().startsWith(UNFINISHED);
  }

  private static void syncParent(Path file) throws IOException {
    try (FileChannel parent = FileChannel.open(file.toAbsolutePath().resolveSibling("."), READ)) {
      parent.force(true);
    } catch (AccessDeniedException e) {
      // Windows cannot open a directory, and needs no such step.
    }
  }
}
