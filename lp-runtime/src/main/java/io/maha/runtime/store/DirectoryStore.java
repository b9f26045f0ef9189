package io.maha.runtime.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Blobs as the files of one directory, which is created by the first write. */
public final class DirectoryStore implements BlobStore {
  /** A live writer, on whatever machine, touches its file far more often than this. */
  private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

  private final Path directory;

  public DirectoryStore(Path directory) {
    this.directory = directory;
  }

  @Override
  public void put(String name, Content content) throws IOException {
    Path file = file(name);
    try {
      DurableFiles.createDirectories(directory);
      discardAbandoned();
      DurableFiles.write(file, content);
    } catch (IOException e) {
      throw fault("write", file, e);
    }
  }

  @Override
  public InputStream open(String name) throws IOException {
    try {
      return Files.newInputStream(file(name));
    } catch (NoSuchFileException e) {
      throw e;
    } catch (IOException e) {
      throw fault("read", file(name), e);
    }
  }

  @Override
  public List<String> list() throws IOException {
    return files().stream()
        .map(file -> file.getFileName().toString())
        .filter(BlobNames::isValid)
        .toList();
  }

  @Override
  public void delete(String name) throws IOException {
    try {
      Files.deleteIfExists(file(name));
    } catch (IOException e) {
      throw fault("delete", file(name), e);
    }
  }

  /** Removes what killed writers left. Call it only while nothing writes. */
  public void discardUnfinished() throws IOException {
    discardUnfinished(Instant.MAX);
  }

  void discardAbandoned() throws IOException {
    discardUnfinished(Instant.now().minus(ABANDONED_AFTER));
  }

  private void discardUnfinished(Instant before) throws IOException {
    for (Path file : files()) {
      try {
        if (DurableFiles.isUnfinished(file)
            && Files.getLastModifiedTime(file).toInstant().isBefore(before)) {
          Files.delete(file);
        }
      } catch (NoSuchFileException e) {
        // Its writer has finished, or another has removed it.
      }
    }
  }

  /** Every file, unfinished ones too. */
  List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw fault("list", directory, e);
    } catch (UncheckedIOException e) {
      throw fault("list", directory, new IOException(e.getMessage(), e));
    }
  }

  private Path file(String name) {
    return directory.resolve(BlobNames.checked(name));
  }

  private static IOException fault(String action, Path path, IOException e) {
    return new IOException("cannot " + action + " " + path + ": " + FileFaults.cause(e), e);
  }
}
