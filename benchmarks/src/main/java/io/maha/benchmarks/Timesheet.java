package io.maha.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** When a process was allowed to run, since it began to step. Moments are in nanoseconds. */
final class Timesheet {
  private static final double NANOS_PER_SECOND = 1e9;

  private record Turn(double fromSeconds, double toSeconds) {}

  private final long began;
  private final List<Turn> turns = new ArrayList<>();

  Timesheet(long began) {
    this.began = began;
  }

  void ran(long from, long to) {
    turns.add(new Turn((from - began) / NANOS_PER_SECOND, (to - began) / NANOS_PER_SECOND));
  }

  /** How long it ran in the first so many seconds by the clock. */
  double secondsWithin(double elapsed) {
    return turns.stream()
        .mapToDouble(turn -> Math.max(0, Math.min(turn.toSeconds, elapsed) - turn.fromSeconds))
        .sum();
  }
}
