package io.maha.runtime.checkpoint;

import java.io.IOException;
import java.nio.file.NoSuchFileException;

/** Words for what went wrong in a store. */
final class Problems {
  private Problems() {}

  /** Never empty. */
  static String describe(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile() + " is missing";
    }
    return e.getMessage() == null || e.getMessage().isEmpty() ? e.toString() : e.getMessage();
  }
}
