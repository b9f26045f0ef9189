package io.maha.runtime.study;

import io.maha.spec.StudySpec;
import io.maha.spec.reading.InvalidSpecException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Which of a study's runs are finished, and which comes next. Runs are numbered replication by
 * replication, so that all points advance together.
 *
 * <p>A point ends with the shortest prefix of its replications that is precise enough. Later ones
 * are not counted even if they have finished, so timing cannot change the result.
 */
public final class Schedule {
  private final int points;
  private final int replications;
  private final StudySpec.@Nullable Precision precision;
  private final Map<Integer, FinishedRun> finished = new HashMap<>();
  private final List<List<FinishedRun>> counted = new ArrayList<>();
  private final BitSet precise = new BitSet();
  private int next;

  public Schedule(int points, int replications, StudySpec.@Nullable Precision precision) {
    this.points = points;
    this.replications = replications;
    this.precision = precision;
    for (int point = 0; point < points; point++) {
      counted.add(new ArrayList<>());
    }
  }

  public int pointOf(int run) {
    return run % points;
  }

  public int replicationOf(int run) {
    return run / points;
  }

  /** Hands out each run that is still needed, once. */
  public synchronized OptionalInt take() {
    for (; next < points * replications; next++) {
      if (isNeeded(next)) {
        return OptionalInt.of(next++);
      }
    }
    return OptionalInt.empty();
  }

  public synchronized boolean isNeeded(int run) {
    return !finished.containsKey(run) && !precise.get(pointOf(run));
  }

  /**
   * Throws an {@link InvalidSpecException} if runs do not have the measure that is to be precise.
   */
  public synchronized void finish(int run, FinishedRun result) {
    checkMeasure(result);
    finished.put(run, result);
    int point = pointOf(run);
    List<FinishedRun> prefix = counted.get(point);
    while (!precise.get(point) && finished.containsKey(prefix.size() * points + point)) {
      prefix.add(finished.get(prefix.size() * points + point));
      precise.set(point, isPrecise(prefix));
    }
  }

  synchronized List<FinishedRun> counted(int point) {
    return List.copyOf(counted.get(point));
  }

  synchronized boolean isPrecise(int point) {
    return precise.get(point);
  }

  private boolean isPrecise(List<FinishedRun> runs) {
    StudySpec.Precision target = precision;
    return target != null
        && Interval.of(runs, target.measure())
            .filter(
                interval ->
                    interval.count() >= target.minReplications()
                        && interval.isWithin(target.relative()))
            .isPresent();
  }

  private void checkMeasure(FinishedRun result) {
    if (precision == null || result.measures().has(precision.measure())) {
      return;
    }
    // A statistic that had no values in this run has only its count.
    String count = precision.measure().replaceFirst("\\.(sum|mean|variance|min|max)$", ".count");
    if (result.measures().path(count).asLong(-1) != 0) {
      List<String> names = result.measures().propertyStream().map(Map.Entry::getKey).toList();
      throw new InvalidSpecException(
          "", "spec.study.precision.measure", "must be one of " + String.join(", ", names));
    }
  }
}
