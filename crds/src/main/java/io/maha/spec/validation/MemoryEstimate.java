package io.maha.spec.validation;

import io.maha.model.World;
import io.maha.spec.MigrationSpec;
import io.maha.spec.RunSpec;
import io.maha.spec.reading.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The memory that one PEU of a run needs, from the model's first population and its footprint.
 * Entities that are spawned later are not counted.
 *
 * @param leastHeapBytes the live data that is expected; a smaller heap is refused
 * @param heapBytes the heap to give it, with room for the worst case and the collector
 * @param sharedMemoryBytes for Aeron's logs
 * @param overheadBytes the JVM's own: classes, compiled code, stacks and direct buffers
 */
public record MemoryEstimate(
    long leastHeapBytes, long heapBytes, long sharedMemoryBytes, long overheadBytes) {
  /** Where a spec gives no limit, the heap may grow to this multiple of its estimate. */
  public static final int HEADROOM = 2;

  /** A collector keeps a part of the heap that it was given for itself. */
  public static final double HEAP_GIVEN_OVER_USABLE = 1.15;

  private static final String MEMORY_SHORTAGE = "about %s of memory, but there is %s";
  private static final long KIB = 1 << 10;
  private static final long MIB = 1 << 20;

  /** More than any machine has, and small enough to multiply by the number of PEUs. */
  private static final double MAX_BYTES = 0x1p50;

  private static final int ENTITY_BYTES = 200;
  private static final int SEND_BYTES = 150;

  /** Among scattered entities, each is counted against each LP that it hears from. */
  private static final int TALLY_BYTES = 32;

  /** More LPs than this seldom reach one entity between two evaluations. */
  private static final int TALLIED_LPS = 16;

  /** What an LP may hold of a wave, however few its own entities are. */
  private static final int WAVE_SENDS = 1 << 16;

  private static final double COUNT_IMBALANCE = 1.1;
  private static final double SPEED_IMBALANCE = 2;

  /** The part of an LP's entities that may be on the move at once. */
  private static final double MIGRATION_WAVE = 0.1;

  private static final double COLLECTOR_ROOM = 1.5;

  /** What the collector keeps outside the heap, as a share of it. */
  private static final double COLLECTOR_TABLES = 0.0625;

  private static final double INPUT_ROOM = 6;
  private static final long BASE_HEAP = 24 * MIB;
  private static final long HAZELCAST_HEAP = 48 * MIB;
  private static final long BASE_OVERHEAD = 128 * MIB;
  private static final long HAZELCAST_OVERHEAD = 80 * MIB;
  private static final long LP_OVERHEAD = MIB;

  private static final long DRIVER_SHARED = 10 * MIB;
  private static final long LEAST_STREAM = 200 * KIB;
  private static final long AMPLE_STREAM = 3 * MIB + 8 * KIB;

  /** Beyond this in all, streams get smaller logs. */
  private static final long AMPLE_STREAMS = 50 * MIB;

  /** For a model that has not been seen. */
  private static final long GUESSED_HEAP = 512 * MIB;

  static MemoryEstimate of(RunSpec spec, World world, boolean heuristicMigrates) {
    World.Footprint footprint = world.footprint();
    boolean bySpeed = spec.migration().balance() == MigrationSpec.Balance.SPEED;
    boolean migrates = spec.peus() * spec.lpsPerPeu() > 1 && (heuristicMigrates || bySpeed);
    boolean hazelcast = migrates && spec.peus() > 1;

    double all = (double) world.entities();
    double own = Math.min(all, all / spec.peus() * (bySpeed ? SPEED_IMBALANCE : COUNT_IMBALANCE));
    double entities = own * (ENTITY_BYTES + (double) footprint.stateBytes());
    double wave = migrates ? 2 * MIGRATION_WAVE * entities : 0;
    double sends = footprint.sendsPerStep();
    double payload = 2.0 * footprint.messageBytes();
    double ownSends = own * sends * (SEND_BYTES + payload);
    // Among scattered entities every LP hears every broadcast, a wave at a time.
    boolean scattered =
        world.range() > 0
            && (spec.placement() == RunSpec.Placement.RANDOM
                || spec.placement() == RunSpec.Placement.BLOCK);
    double worstSends =
        scattered
            ? 3 * ownSends
                + own * TALLY_BYTES * Math.min(TALLIED_LPS, spec.peus() * spec.lpsPerPeu())
                + spec.lpsPerPeu() * Math.min(all * sends, WAVE_SENDS) * (SEND_BYTES + 2 * payload)
            : 2 * ownSends;
    long base = BASE_HEAP + (hazelcast ? HAZELCAST_HEAP : 0);

    long streams = spec.lpsPerPeu() * (2L * spec.peus() - 1);
    long logs = Math.max(streams * LEAST_STREAM, Math.min(streams * AMPLE_STREAM, AMPLE_STREAMS));
    return new MemoryEstimate(
        wholeMebibytes(base + entities + ownSends),
        wholeMebibytes(COLLECTOR_ROOM * (base + entities + wave + worstSends)),
        wholeMebibytes((double) DRIVER_SHARED + logs),
        BASE_OVERHEAD + spec.lpsPerPeu() * LP_OVERHEAD + (hazelcast ? HAZELCAST_OVERHEAD : 0));
  }

  static MemoryEstimate guess(RunSpec spec) {
    MemoryEstimate empty = of(spec, World.withoutSpace(), true);
    return new MemoryEstimate(
        empty.leastHeapBytes, GUESSED_HEAP, empty.sharedMemoryBytes, empty.overheadBytes);
  }

  static MemoryEstimate largest(List<MemoryEstimate> estimates) {
    return estimates.stream()
        .reduce(
            (a, b) ->
                new MemoryEstimate(
                    Math.max(a.leastHeapBytes, b.leastHeapBytes),
                        Math.max(a.heapBytes, b.heapBytes),
                    Math.max(a.sharedMemoryBytes, b.sharedMemoryBytes),
                        Math.max(a.overheadBytes, b.overheadBytes)))
        .orElseThrow();
  }

  /**
   * With graphs and traces, which each PEU holds whole, and needs several times the room to read
   * and partition.
   */
  MemoryEstimate holding(long inputBytes) {
    return new MemoryEstimate(
        leastHeapBytes + wholeMebibytes((double) inputBytes),
        heapBytes + wholeMebibytes(INPUT_ROOM * inputBytes),
        sharedMemoryBytes,
        overheadBytes);
  }

  /** For a study on several PEUs, which needs Hazelcast even if none of its runs does. */
  MemoryEstimate withHazelcast() {
    return new MemoryEstimate(
        leastHeapBytes + HAZELCAST_HEAP,
        heapBytes + (long) (COLLECTOR_ROOM * HAZELCAST_HEAP),
        sharedMemoryBytes,
        overheadBytes + HAZELCAST_OVERHEAD);
  }

  /** For a PEU that makes this many runs at a time if it can, and one if it must. */
  public MemoryEstimate times(int runs) {
    return new MemoryEstimate(
        leastHeapBytes, runs * heapBytes, runs * sharedMemoryBytes, overheadBytes);
  }

  /** What to reserve for the PEU, as a container's limit. */
  public long totalBytes() {
    return containerBytes(heapBytes);
  }

  /** The container that a heap of this size needs. */
  public long containerBytes(long heap) {
    return (long) Math.ceil(heap * (1 + COLLECTOR_TABLES)) + besideHeapBytes();
  }

  /** The container to ask for in a refusal, which is enough whatever the collector keeps. */
  public long advisedContainerBytes() {
    return containerBytes(wholeMebibytes(HEAP_GIVEN_OVER_USABLE * leastHeapBytes));
  }

  /** The heap that fits in a container of this size. */
  public long heapWithin(long container) {
    return (long) ((container - besideHeapBytes()) / (1 + COLLECTOR_TABLES));
  }

  /** Shared memory counts against a container's limit too. */
  public long besideHeapBytes() {
    return sharedMemoryBytes + overheadBytes;
  }

  /** The refusal of a PEU whose heap is too small, if it is. */
  public Optional<Problem> checkHeap(long availableBytes) {
    return refusal(
        "a heap of about %s for each PEU, but can have %s", leastHeapBytes, availableBytes);
  }

  /** The refusal of PEUs that cannot share this much of a machine, if they cannot. */
  public Optional<Problem> checkMachine(int peus, long availableBytes) {
    long needed = peus * (leastHeapBytes + besideHeapBytes());
    return refusal(MEMORY_SHORTAGE, needed, availableBytes);
  }

  /** The refusal of a PEU whose container is too small with any collector, if it is. */
  public Optional<Problem> checkContainer(long limitBytes) {
    return limitBytes < containerBytes(leastHeapBytes)
        ? refusal(MEMORY_SHORTAGE, advisedContainerBytes(), limitBytes)
        : Optional.empty();
  }

  private static Optional<Problem> refusal(String shortage, long needed, long available) {
    if (needed <= available) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(
            ConfiguredModel.PARAMETERS,
            "the run needs "
                + shortage.formatted(format(needed), format(available))
                + "; use fewer or smaller entities, fewer LPs, or more memory"));
  }

  /** A size for people to read. */
  public static String format(long bytes) {
    String[] units = {"B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
    int unit = (63 - Long.numberOfLeadingZeros(Math.max(1, bytes))) / 10;
    double value = (double) bytes / (1L << (10 * unit));
    return String.format(
        Locale.ROOT, unit > 0 && value < 100 ? "%.1f %s" : "%.0f %s", value, units[unit]);
  }

  private static long wholeMebibytes(double bytes) {
    return (long) Math.ceil(Math.min(bytes, MAX_BYTES) / MIB) * MIB;
  }
}
