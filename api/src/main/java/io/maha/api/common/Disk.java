package io.maha.api.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Work on the data folder. Links are never followed, and every fault is unchecked. */
public final class Disk {
  /** Work that may fail. */
  public interface Task<T> {
    T run() throws IOException;
  }

  private static final String UNFINISHED = ".unfinished-";

  private Disk() {}

  public static <T> T unchecked(Task<T> task) {
    try {
      return task.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A crash leaves either the old content or the new. */
  public static void write(Path file, byte[] content) {
    Path temporary = unfinishedIn(file.resolveSibling(""));
    try {
      unchecked(() -> Files.write(temporary, content));
      commit(temporary, file);
    } finally {
      delete(temporary);
    }
  }

  /** A new name to write to before a {@link #commit}. Makes the folder if need be. */
  public static Path unfinishedIn(Path folder) {
    return unchecked(() -> Files.createDirectories(folder)).resolve(UNFINISHED + UUID.randomUUID());
  }

  public static boolean isUnfinished(Path file) {
    return file.getFileName().toString().startsWith(UNFINISHED);
  }

  /** Gives a finished file its name, so that both outlast a power cut. */
  public static void commit(Path temporary, Path file) {
    sync(temporary);
    unchecked(() -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
    sync(file.resolveSibling(""));
  }

  public static void sync(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The size of each regular file in and below a folder, which may be changing or absent. */
  public static Map<Path, Long> files(Path folder) {
    Map<Path, Long> files = new TreeMap<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              files.put(file, attributes.size());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException gone) {
            return FileVisitResult.CONTINUE;
          }
        };
    unchecked(() -> Files.walkFileTree(folder, visitor));
    return files;
  }

  public static long size(Path folder) {
    return files(folder).values().stream().mapToLong(Long::longValue).sum();
  }

  /** Deletes a file, or a folder with all that it holds, if it exists. */
  public static void delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> children = Files.list(path)) {
        children.toList().forEach(Disk::delete);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    unchecked(() -> Files.deleteIfExists(path));
  }
}
