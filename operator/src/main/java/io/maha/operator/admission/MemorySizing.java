package io.maha.operator.admission;

import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.ResourceRequirementsBuilder;
import io.maha.operator.model.Heap;
import io.maha.spec.validation.MemoryEstimate;

/** A PEU's resources with memory filled in, and the heap that fits in them. */
record MemorySizing(ResourceRequirements resources, Heap heap) {
  private static final String MEMORY = "memory";
  private static final long MIB = 1 << 20;
  private static final double MAX_BYTES = 0x1p60;

  static MemorySizing fit(String path, ResourceRequirements asked, MemoryEstimate need)
      throws RefusedSpec {
    ResourceRequirementsBuilder resources = new ResourceRequirementsBuilder(asked);
    Quantity givenLimit = asked.getLimits().get(MEMORY);
    Quantity givenRequest = asked.getRequests().get(MEMORY);
    long limit;
    if (givenLimit != null) {
      limit = bytes(path + ".limits.memory", givenLimit);
      if (need.checkContainer(limit).isPresent()) {
        throw new RefusedSpec(
            path + ".limits.memory",
            "%s is too little: each PEU needs about %s; raise it, or add PEUs"
                .formatted(givenLimit, mebibytes(need.advisedContainerBytes())));
      }
    } else {
      limit = need.containerBytes(MemoryEstimate.HEADROOM * need.heapBytes());
      if (givenRequest == null) {
        resources.addToRequests(MEMORY, mebibytes(need.totalBytes()));
      } else {
        limit = Math.max(limit, bytes(path + ".requests.memory", givenRequest));
      }
      resources.addToLimits(MEMORY, mebibytes(limit));
    }
    long greatest = need.heapWithin(limit);
    // Left to itself, the heap starts at 1/64 of the limit and grows by full collections.
    return new MemorySizing(
        resources.build(), new Heap(Math.min(need.heapBytes(), greatest), greatest));
  }

  private static Quantity mebibytes(long bytes) {
    return new Quantity((bytes + MIB - 1) / MIB + "Mi");
  }

  private static long bytes(String field, Quantity quantity) throws RefusedSpec {
    double bytes;
    try {
      bytes = quantity.getNumericalAmount().doubleValue();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new RefusedSpec(field, quantity + " is not an amount of memory");
    }
    if (bytes > MAX_BYTES) {
      throw new RefusedSpec(field, quantity + " is more than any node has");
    }
    return (long) bytes;
  }
}
