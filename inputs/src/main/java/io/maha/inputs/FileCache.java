package io.maha.inputs;

import java.io.EOFException;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Remembers what was made of the last few files, until they change or memory runs short. */
final class FileCache<T> {
  private static final int FILES = 32;

  interface Loader<T> {
    T load(Path file) throws IOException;
  }

  private record Version(Path file, @Nullable Object inode, long size, FileTime modified) {}

  /** Threads that want one file wait for the first, and other files are not held up. */
  private final class Slot {
    private SoftReference<@Nullable T> kept = new SoftReference<>(null);

    synchronized T get(Path file) throws IOException {
      T value = kept.get();
      if (value == null) {
        value = loader.load(file);
        kept = new SoftReference<>(value);
      }
      return value;
    }
  }

  private final Loader<T> loader;
  private final Map<Version, Slot> slots = new LinkedHashMap<>(FILES, 1, true);

  FileCache(Loader<T> loader) {
    this.loader = loader;
  }

  T get(Path file) {
    try {
      return slot(versionOf(file)).get(file);
    } catch (NoSuchFileException e) {
      throw new InputException(file, 0, "no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(file, 0, "permission denied");
    } catch (EOFException | ZipException e) {
      throw new InputException(file, 0, "its gzip data is damaged or cut short");
    } catch (IOException e) {
      throw new InputException(file, 0, "cannot be read: " + e.getMessage());
    }
  }

  private static Version versionOf(Path file) throws IOException {
    BasicFileAttributes is = Files.readAttributes(file, BasicFileAttributes.class);
    if (!is.isRegularFile()) {
      throw new InputException(
          file, 0, is.isDirectory() ? "is a folder" : "is a pipe or a device; save it as a file");
    }
    return new Version(file.toAbsolutePath(), is.fileKey(), is.size(), is.lastModifiedTime());
  }

  private synchronized Slot slot(Version version) {
    Slot slot = slots.computeIfAbsent(version, absent -> new Slot());
    if (slots.size() > FILES) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
