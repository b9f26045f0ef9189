package io.maha.runtime.output;

import io.maha.runtime.RunFailure;
import io.maha.runtime.store.FileFaults;
import java.io.IOException;
import java.nio.file.Path;

/** Ends a run whose output cannot be written. */
final class WriteFailure {
  private WriteFailure() {}

  static RunFailure of(Path path, IOException e) {
    return new RunFailure(
        RunFailure.Kind.INFRASTRUCTURE, "cannot write " + path + ": " + FileFaults.cause(e), e);
  }
}
