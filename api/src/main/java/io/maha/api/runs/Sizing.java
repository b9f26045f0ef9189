package io.maha.api.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Quantity;
import io.maha.api.backend.Size;
import io.maha.api.tenants.Quota;
import io.maha.spec.reading.Problem;
import io.maha.spec.validation.AdmittedSpec;
import io.maha.spec.validation.MemoryEstimate;
import java.util.List;
import java.util.Map;

/** Works out what a spec takes of a quota, and notes why it could never run if it could not. */
final class Sizing {
  private static final long MIN_HEAP = 256 << 20;
  private static final double MAX_LIMIT = 0x1p50;

  private final JsonNode spec;
  private final AdmittedSpec admitted;
  private final List<Problem> problems;

  Sizing(JsonNode spec, AdmittedSpec admitted, List<Problem> problems) {
    this.spec = spec;
    this.admitted = admitted;
    this.problems = problems;
  }

  Size within(Quota quota) {
    MemoryEstimate need = admitted.memory();
    long limit = largestGivenAmount();
    if (!spec.at("/pod/resources/limits").has("memory")) {
      long heap =
          Math.max(
              MIN_HEAP, MemoryEstimate.HEADROOM * Math.min(need.heapBytes(), (long) MAX_LIMIT));
      limit = Math.max(limit, need.containerBytes(heap));
    }
    if (problems.isEmpty()) {
      need.checkContainer(limit)
          .ifPresent(
              shortage ->
                  problems.add(
                      new Problem("spec.pod.resources.limits.memory", shortage.message())));
    }
    Size size =
        new Size(
            admitted.spec().peus(),
            limit,
            Math.min(limit, need.totalBytes()),
            need.heapWithin(limit));
    Allowance.whole(quota).obstacleTo(size).ifPresent(this::refuse);
    return size;
  }

  private void refuse(Allowance.Obstacle obstacle) {
    // A quota of no concurrent runs only pauses the tenant.
    if (!obstacle.reason().equals(Allowance.RUN_QUOTA)) {
      String field = obstacle.reason().equals(Allowance.PEU_QUOTA) ? "spec.peus" : "spec.model";
      problems.add(new Problem(field, obstacle.message() + ", so it could never start"));
    }
  }

  private long largestGivenAmount() {
    long largest = 0;
    for (Map.Entry<String, JsonNode> pod : SpecFields.pods(spec).entrySet()) {
      for (String bound : List.of("requests", "limits")) {
        String field = pod.getKey() + ".resources." + bound + ".memory";
        JsonNode amount = pod.getValue().path("resources").path(bound).path("memory");
        largest = Math.max(largest, bytes(field, amount));
      }
    }
    return largest;
  }

  private long bytes(String field, JsonNode amount) {
    if (amount.isMissingNode()) {
      return 0;
    }
    // The pattern keeps out exponents, which can make a number of any length.
    if (!amount.asText().matches("[0-9]{1,16}(\\.[0-9]{1,9})?([KMGT]i|[kMGT])?")) {
      problems.add(new Problem(field, "must be an amount of memory, such as 512Mi"));
      return 0;
    }
    return (long)
        Math.min(MAX_LIMIT, new Quantity(amount.asText()).getNumericalAmount().doubleValue());
  }
}
