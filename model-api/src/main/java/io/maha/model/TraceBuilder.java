package io.maha.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Makes a {@link Trace} from waypoints in any order. Two waypoints of a node at one time are a jump
 * to the one added later.
 */
public final class TraceBuilder {
  private final List<String> names = new ArrayList<>();
  private final BitSet permanent = new BitSet();
  private final BitSet reappearances = new BitSet();
  private final DoubleSummaryStatistics timeRange = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics xRange = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics yRange = new DoubleSummaryStatistics();
  private int[] owners = new int[16];
  private double[] times = new double[16];
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int count;
  private boolean geographic;

  /** Returns the new node's number. It needs at least one waypoint. */
  public int addNode(String name) {
    names.add(name);
    return names.size() - 1;
  }

  public TraceBuilder add(int node, double time, double x, double y) {
    Objects.checkIndex(node, names.size());
    includeTime(time).includePoint(x, y);
    if (count == owners.length) {
      int capacity = count + count / 2;
      owners = Arrays.copyOf(owners, capacity);
      times = Arrays.copyOf(times, capacity);
      xs = Arrays.copyOf(xs, capacity);
      ys = Arrays.copyOf(ys, capacity);
    }
    owners[count] = node;
    times[count] = time;
    xs[count] = x;
    ys[count++] = y;
    return this;
  }

  /** Adds a waypoint of a node that has been absent since its previous one. */
  public TraceBuilder reappear(int node, double time, double x, double y) {
    add(node, time, x, y);
    reappearances.set(count - 1);
    return this;
  }

  /** Keeps a node present before its first waypoint and after its last. */
  public TraceBuilder keepPresent(int node) {
    permanent.set(Objects.checkIndex(node, names.size()));
    return this;
  }

  /** Widens the bounds to hold this time. */
  public TraceBuilder includeTime(double time) {
    timeRange.accept(finite(time));
    return this;
  }

  /** Widens the bounds to hold this point. */
  public TraceBuilder includePoint(double x, double y) {
    xRange.accept(finite(x));
    yRange.accept(finite(y));
    return this;
  }

  /** Says whether x is longitude and y is latitude. */
  public TraceBuilder geographic(boolean value) {
    geographic = value;
    return this;
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a trace cannot hold " + value);
    }
    return value;
  }

  /** The bounds of what has been added so far. */
  public Trace.Bounds bounds() {
    return count == 0
        ? new Trace.Bounds(0, 0, 0, 0, 0, 0)
        : new Trace.Bounds(
            timeRange.getMin(),
            timeRange.getMax(),
            xRange.getMin(),
            xRange.getMax(),
            yRange.getMin(),
            yRange.getMax());
  }

  public Trace build() {
    int[] starts = new int[names.size() + 1];
    int[] order = orderByNode(starts);
    for (int node = 0; node < names.size(); node++) {
      if (starts[node] == starts[node + 1]) {
        throw new IllegalStateException("the node " + names.get(node) + " has no waypoint");
      }
      orderByTime(order, starts[node], starts[node + 1]);
    }
    Trace.Waypoints points =
        new Trace.Waypoints(starts, gather(times, order), gather(xs, order), gather(ys, order));
    for (int point = 0; point < count; point++) {
      points.reappearances.set(point, reappearances.get(order[point]));
    }
    BitSet kept = BitSet.valueOf(permanent.toLongArray());
    return new Trace(points, kept, Names.of(names), bounds(), geographic);
  }

  private int[] orderByNode(int[] starts) {
    for (int point = 0; point < count; point++) {
      starts[owners[point]]++;
    }
    for (int node = 1; node < starts.length; node++) {
      starts[node] += starts[node - 1];
    }
    int[] order = new int[count];
    for (int point = count - 1; point >= 0; point--) {
      order[--starts[owners[point]]] = point;
    }
    return order;
  }

  private void orderByTime(int[] order, int from, int to) {
    if (IntStream.range(from + 1, to).anyMatch(i -> times[order[i]] < times[order[i - 1]])) {
      int[] sorted =
          Arrays.stream(order, from, to)
              .boxed()
              .sorted(Comparator.comparingDouble(point -> times[point]))
              .mapToInt(Integer::intValue)
              .toArray();
      System.arraycopy(sorted, 0, order, from, sorted.length);
    }
  }

  private static double[] gather(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(point -> values[point]).toArray();
  }
}
