package io.maha.operator.model;

import java.util.List;

/** The size of a PEU's heap at its start, and the most that it may grow to. */
public record Heap(long firstBytes, long greatestBytes) {
  private static final String SIZE_OPTION = "-Xm[nsx].*|-XX:\\w+(HeapSize|RAMPercentage)=.*";

  /**
   * The JVM's options for it. Where later options size the heap themselves, the first size is left
   * out, since a JVM does not start if it contradicts them.
   */
  List<String> options(List<String> later) {
    String greatest = "-Xmx" + (greatestBytes >> 20) + "m";
    return later.stream().anyMatch(option -> option.matches(SIZE_OPTION))
        ? List.of(greatest)
        : List.of("-Xms" + (firstBytes >> 20) + "m", greatest);
  }
}
