package io.maha.api.runs;

import io.maha.api.backend.Size;
import io.maha.api.tenants.Quota;
import io.maha.spec.validation.MemoryEstimate;
import java.util.List;
import java.util.Optional;

/**
 * A tenant's quota and what it holds of it.
 *
 * @param used in the quota's own terms
 */
record Allowance(Quota quota, Quota used) {
  static final String PEU_QUOTA = "PeuQuota";
  static final String RUN_QUOTA = "RunQuota";

  /** Why a run cannot start, as a status has it. */
  record Obstacle(String reason, String message) {}

  static Allowance of(Quota quota, List<RunRecord> runs, long storedBytes) {
    Allowance allowance = new Allowance(quota, new Quota(0, 0, 0, storedBytes));
    for (RunRecord run : runs) {
      allowance = run.grant() == null ? allowance : allowance.after(run.grant());
    }
    return allowance;
  }

  /** With nothing held: what stands in a run's way then, always will. */
  static Allowance whole(Quota quota) {
    return of(quota, List.of(), 0);
  }

  Allowance after(Size size) {
    return new Allowance(
        quota,
        new Quota(
            used.concurrentRuns() + 1,
            used.peus() + size.peus(),
            used.memoryBytes() + size.memoryBytes(),
            used.storageBytes()));
  }

  Optional<Obstacle> storageObstacle() {
    return used.storageBytes() > quota.storageBytes()
        ? Optional.of(
            new Obstacle(
                "StorageQuota",
                "the storage quota of "
                    + MemoryEstimate.format(quota.storageBytes())
                    + " is used up; delete runs or uploads"))
        : Optional.empty();
  }

  Optional<Obstacle> obstacleTo(Size size) {
    Quota then = after(size).used();
    if (then.peus() > quota.peus()) {
      return Optional.of(
          new Obstacle(
              PEU_QUOTA,
              "the run needs " + size.peus() + " of the quota's " + quota.peus() + " PEUs"));
    }
    if (then.memoryBytes() > quota.memoryBytes()) {
      return Optional.of(
          new Obstacle(
              "MemoryQuota",
              "the run needs "
                  + MemoryEstimate.format(size.memoryBytes())
                  + " of the quota's "
                  + MemoryEstimate.format(quota.memoryBytes())
                  + " of memory"));
    }
    if (then.concurrentRuns() > quota.concurrentRuns()) {
      return Optional.of(
          new Obstacle(RUN_QUOTA, "the quota of concurrent runs is " + quota.concurrentRuns()));
    }
    return storageObstacle();
  }
}
