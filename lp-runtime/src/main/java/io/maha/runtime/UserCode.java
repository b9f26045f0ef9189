package io.maha.runtime;

import java.util.Arrays;
import java.util.List;

/** Turns what a model or a heuristic threw into a failure that its author can act on. */
public final class UserCode {
  private static final List<String> NOT_THE_USERS =
      List.of(
          "java.",
          "jdk.",
          "sun.",
          "io.maha.model.",
          "io.maha.runtime.codec.",
          "io.maha.runtime.engine.EntityCursor",
          "io.maha.runtime.engine.EventCursor",
          "io.maha.runtime.engine.StepCursor");

  private UserCode() {}

  /**
   * Describes a throw. Running out of memory, and failures of the engine's own, are thrown on.
   *
   * @param what such as "entity 7 failed in step 3"
   */
  public static RunFailure failure(String what, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    if (thrown instanceof RunFailure failure) {
      return failure;
    }
    String place =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> NOT_THE_USERS.stream().noneMatch(frame.getClassName()::startsWith))
            .findFirst()
            .filter(frame -> frame.getFileName() != null)
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    String message = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    return new RunFailure(
        RunFailure.Kind.MODEL,
        what + ": " + thrown.getClass().getSimpleName() + message + place,
        thrown);
  }
}
