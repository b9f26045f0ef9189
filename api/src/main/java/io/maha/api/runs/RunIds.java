package io.maha.api.runs;

import io.maha.control.Secret;
import java.util.regex.Pattern;

/** The form of a run's id, which is safe in a path and in an object's name. */
public final class RunIds {
  private static final int LENGTH = 16;

  public static final Pattern FORM = Pattern.compile("[0-9a-f]{" + LENGTH + "}");

  private RunIds() {}

  static String generate() {
    return Secret.generate().substring(0, LENGTH);
  }
}
