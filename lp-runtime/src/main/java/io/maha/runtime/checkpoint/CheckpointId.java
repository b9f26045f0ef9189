package io.maha.runtime.checkpoint;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the blobs of one checkpoint.
 *
 * @param token random, so that the parts of two attempts at one step never mix
 */
record CheckpointId(long step, long token) {
  private static final Pattern BLOB =
      Pattern.compile("step-(\\d{12,18})-([0-9a-f]{16})\\.(manifest|part-\\d+)");

  /** The checkpoint that a blob belongs to, if it is one of ours. */
  static Optional<CheckpointId> of(String blob) {
    Matcher name = BLOB.matcher(blob);
    return name.matches()
        ? Optional.of(
            new CheckpointId(
                Long.parseLong(name.group(1)), Long.parseUnsignedLong(name.group(2), 16)))
        : Optional.empty();
  }

  String manifest() {
    return prefix() + "manifest";
  }

  String part(int lp) {
    return prefix() + "part-" + lp;
  }

  private String prefix() {
    return String.format(Locale.ROOT, "step-%012d-%016x.", step, token);
  }
}
