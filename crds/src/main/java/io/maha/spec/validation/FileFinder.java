package io.maha.spec.validation;

import io.maha.spec.reading.SpecDocument;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Says where the file is that a field of a spec names. */
@FunctionalInterface
interface FileFinder {
  /** For a spec that came from no file, and may be anyone's. */
  FileFinder NONE =
      (field, path) -> {
        throw new Scalars.Mismatch("names a file, and none can be read here");
      };

  Path find(String field, String path) throws Scalars.Mismatch;

  static FileFinder of(SpecDocument document) {
    return (field, path) -> {
      try {
        Path file = document.resolve(field, path);
        if (!Files.isRegularFile(file)) {
          throw new Scalars.Mismatch(
              file + (Files.exists(file) ? " is not a regular file" : ": no such file"));
        }
        return file;
      } catch (InvalidPathException e) {
        throw new Scalars.Mismatch("is not a path: " + e.getReason());
      }
    };
  }
}
