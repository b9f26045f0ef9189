package io.maha.api.tenants;

import io.maha.api.common.Checks;
import org.jspecify.annotations.Nullable;

/** The most that a tenant may hold at a time, over all its runs. */
public record Quota(long concurrentRuns, long peus, long memoryBytes, long storageBytes) {
  public static final Quota USUAL = new Quota(4, 16, 16L << 30, 10L << 30);

  private static final long MAX_COUNT = 1_000_000;
  private static final long MAX_BYTES = 1L << 50;

  /** New limits. One that is absent stays as it is. */
  public record Change(
      @Nullable Long concurrentRuns,
      @Nullable Long peus,
      @Nullable Long memoryBytes,
      @Nullable Long storageBytes) {}

  public Quota with(@Nullable Change change) {
    if (change == null) {
      return this;
    }
    return new Quota(
        limit("concurrentRuns", change.concurrentRuns(), concurrentRuns, MAX_COUNT),
        limit("peus", change.peus(), peus, MAX_COUNT),
        limit("memoryBytes", change.memoryBytes(), memoryBytes, MAX_BYTES),
        limit("storageBytes", change.storageBytes(), storageBytes, MAX_BYTES));
  }

  private static long limit(String field, @Nullable Long given, long current, long most) {
    return given == null ? current : Checks.within("quota." + field, given, 0, most);
  }
}
