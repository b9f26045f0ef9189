package io.maha.api.runs;

import io.maha.api.tenants.Quota;
import java.util.List;

/**
 * What a tenant has used, and what it holds now.
 *
 * @param coreSeconds LPs times the seconds that their PEUs were up, deleted runs included
 */
public record Usage(
    String tenant,
    double coreSeconds,
    List<Month> months,
    Quota quota,
    Quota used,
    long queuedRuns) {
  /** A calendar month in UTC, such as 2026-01. */
  public record Month(String month, double coreSeconds) {}
}
