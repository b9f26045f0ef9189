package io.maha.api.backend;

/**
 * What a run takes of its tenant's quota.
 *
 * @param limitBytes the most memory that one PEU may use
 * @param expectedBytes what one PEU is expected to use
 * @param heapBytes the part of the limit that is heap
 */
public record Size(int peus, long limitBytes, long expectedBytes, long heapBytes) {
  public long memoryBytes() {
    return peus * limitBytes;
  }
}
