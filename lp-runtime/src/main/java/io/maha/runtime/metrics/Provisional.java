package io.maha.runtime.metrics;

import org.jspecify.annotations.Nullable;

/** Values that a model has recorded, which count only once they are confirmed. */
public abstract class Provisional {
  final @Nullable Provisional earlier;

  Provisional(@Nullable Provisional earlier) {
    this.earlier = earlier;
  }

  abstract void record();

  public static void confirm(@Nullable Provisional latest) {
    for (Provisional value = latest; value != null; value = value.earlier) {
      value.record();
    }
  }
}
