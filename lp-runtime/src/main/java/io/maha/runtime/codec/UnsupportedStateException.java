package io.maha.runtime.codec;

import java.lang.reflect.Field;

/** An entity or a message holds something that cannot travel between LPs. */
public final class UnsupportedStateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean namesField;

  UnsupportedStateException(String reason) {
    this(reason, false);
  }

  private UnsupportedStateException(String message, boolean namesField) {
    super(message);
    this.namesField = namesField;
  }

  /** Names the innermost field that holds the value. */
  UnsupportedStateException in(Field field) {
    if (namesField) {
      return this;
    }
    String name = field.getDeclaringClass().getSimpleName() + "." + field.getName();
    return new UnsupportedStateException(
        "field " + name + " cannot migrate: " + getMessage(), true);
  }
}
