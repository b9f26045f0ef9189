package io.maha.heuristics.auto;

import io.maha.heuristics.Area;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Measures the {@link Workload} between two reviews, from counts and from a sample of entities. */
@SuppressWarnings("EnumOrdinal") // Sums cross to other LPs as an array.
final class WorkloadMeter {
  private static final int SAMPLE = 128;
  private static final int WEIGHED = 4;

  /** What each LP contributes to. */
  private enum Sum {
    ENTITIES,
    SENDS,
    SPATIAL_SENDS,
    INTERACTIONS,
    SENT_BYTES,
    WEIGHED,
    STATE_BYTES,
    TRACKED,
    DISTANCE
  }

  private record Position(double x, double y) {}

  private final Optional<Area> area;
  private final int lp;
  private final double[] sums = new double[Sum.values().length];
  private final Map<Long, Position> marked = new HashMap<>();
  private long sampleMask;
  private int steps;
  private long rounds;
  private int lastSends;
  private int lastSpatialSends;
  private int messageBytes;
  private boolean weighedMessages;

  WorkloadMeter(Optional<Area> area, int lp) {
    this.area = area;
    this.lp = lp;
  }

  /**
   * Counts a step's interactions with the sends that caused them, which were a step earlier. The
   * first two rounds are left out, since a run starts in silence.
   */
  void count(Round round) {
    if (rounds++ > 1) {
      steps++;
      add(Sum.SENDS, lastSends);
      add(Sum.SPATIAL_SENDS, lastSpatialSends);
      add(Sum.INTERACTIONS, (double) round.interactions());
      add(Sum.SENT_BYTES, (double) lastSends * messageBytes);
    }
    lastSends = round.sends();
    lastSpatialSends = round.spatialSends();
    if (!weighedMessages && lastSends > 0) {
      messageBytes = round.messageBytes();
      weighedMessages = true;
    }
  }

  /** Notes where some entities are, in the step before a review. */
  void mark(Round round) {
    sampleMask = Long.highestOneBit(round.entities(lp) / SAMPLE + 1) - 1;
    round.forEachResident(
        resident -> {
          if (isSampled(resident)) {
            marked.put(resident.id(), new Position(resident.x(), resident.y()));
          }
        });
  }

  /** Takes a round of exchange, and starts measuring afresh. */
  Workload review(Round round) {
    add(Sum.ENTITIES, (double) round.entities(lp));
    round.forEachResident(
        resident -> {
          if (isSampled(resident)) {
            measure(resident);
          }
        });
    List<long[]> parts =
        round.allGather(Arrays.stream(sums).mapToLong(Double::doubleToLongBits).toArray());
    Arrays.fill(sums, 0);
    for (long[] part : parts) {
      Arrays.setAll(sums, i -> sums[i] + Double.longBitsToDouble(part[i]));
    }
    Workload workload =
        new Workload(
            get(Sum.ENTITIES),
            get(Sum.SENDS) / steps,
            get(Sum.SPATIAL_SENDS) / steps,
            get(Sum.INTERACTIONS) / steps,
            mean(Sum.SENT_BYTES, Sum.SENDS),
            mean(Sum.STATE_BYTES, Sum.WEIGHED),
            mean(Sum.DISTANCE, Sum.TRACKED));
    Arrays.fill(sums, 0);
    marked.clear();
    steps = 0;
    weighedMessages = false;
    return workload;
  }

  private void measure(Resident resident) {
    if (get(Sum.WEIGHED) < WEIGHED) {
      add(Sum.WEIGHED, 1);
      add(Sum.STATE_BYTES, resident.stateBytes());
    }
    Position before = marked.get(resident.id());
    if (before != null && area.isPresent()) {
      add(Sum.TRACKED, 1);
      add(
          Sum.DISTANCE,
          Math.sqrt(
              area.get().squaredDistance(before.x(), before.y(), resident.x(), resident.y())));
    }
  }

  private boolean isSampled(Resident resident) {
    return (HashCommon.mix(resident.id()) & sampleMask) == 0;
  }

  private void add(Sum sum, double amount) {
    sums[sum.ordinal()] += amount;
  }

  private double get(Sum sum) {
    return sums[sum.ordinal()];
  }

  private double mean(Sum total, Sum count) {
    return get(total) / Math.max(get(count), 1);
  }
}
