package io.maha.runtime.metrics;

import org.jspecify.annotations.Nullable;

/** Values that a model has recorded, which count only once they are confirmed. */
public record Provisional(Runnable recording, @Nullable Provisional earlier) {
  public static void confirm(@Nullable Provisional latest) {
    for (Provisional value = latest; value != null; value = value.earlier) {
      value.recording.run();
    }
  }
}
