package io.maha.runtime.store;

import java.util.regex.Pattern;

/** The names that a {@link BlobStore} takes. None can leave its folder or needs escaping. */
final class BlobNames {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9.-]{0,199}");

  private BlobNames() {}

  static boolean isValid(String name) {
    return NAME.matcher(name).matches();
  }

  static String checked(String name) {
    if (!isValid(name)) {
      throw new IllegalArgumentException("not a blob's name: " + name);
    }
    return name;
  }
}
