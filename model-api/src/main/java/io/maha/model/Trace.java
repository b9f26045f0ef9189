package io.maha.model;

import java.util.BitSet;
import java.util.Objects;

/**
 * Where nodes, numbered from 0, are over time. A node goes straight and at a steady speed from each
 * of its waypoints to the next. Times and coordinates are the file's own. A trace is immutable, so
 * all threads of a process share one.
 *
 * <p>A spec sets a {@link Parameter} of this type to the path of a file. Give the field {@link
 * #EMPTY} as its default. Entities read it through the model, and must not keep it in a field.
 */
public final class Trace {
  public static final Trace EMPTY = new TraceBuilder().build();

  /** The time span and the rectangle that hold a trace. */
  public record Bounds(
      double start, double end, double minX, double maxX, double minY, double maxY) {}

  /** All waypoints, by node and then by time. A node's run from its start to the next node's. */
  static final class Waypoints {
    final int[] starts;
    final double[] times;
    final double[] xs;
    final double[] ys;

    /** Those before which the node was absent. */
    final BitSet reappearances = new BitSet();

    Waypoints(int[] starts, double[] times, double[] xs, double[] ys) {
      this.starts = starts;
      this.times = times;
      this.xs = xs;
      this.ys = ys;
    }
  }

  private final Waypoints points;
  private final BitSet permanent;
  private final Names names;
  private final Bounds bounds;
  private final boolean geographic;

  Trace(Waypoints points, BitSet permanent, Names names, Bounds bounds, boolean geographic) {
    this.points = points;
    this.permanent = permanent;
    this.names = names;
    this.bounds = bounds;
    this.geographic = geographic;
  }

  public boolean isEmpty() {
    return nodes() == 0;
  }

  public int nodes() {
    return points.starts.length - 1;
  }

  /** What the file calls this node. */
  public String name(int node) {
    return names.get(Objects.checkIndex(node, nodes()));
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Whether the file shows that x is longitude and y is latitude, in degrees. */
  public boolean isGeographic() {
    return geographic;
  }

  /** When a node appears. */
  public double firstTime(int node) {
    return permanent.get(node) ? bounds.start() : points.times[points.starts[node]];
  }

  /** When a node is last seen. */
  public double lastTime(int node) {
    return permanent.get(node) ? bounds.end() : points.times[points.starts[node + 1] - 1];
  }

  /** Whether a node exists at this time. Where nodes never vanish, as in ns-2, it always does. */
  public boolean isPresent(int node, double time) {
    if (permanent.get(node)) {
      return true;
    }
    int point = pointAt(node, time);
    return time == points.times[point] || isUnderWay(node, point, time);
  }

  /** A node that is absent stays where it was last seen, or else where it will first be. */
  public double x(int node, double time) {
    return interpolate(points.xs, node, time);
  }

  /** See {@link #x}. */
  public double y(int node, double time) {
    return interpolate(points.ys, node, time);
  }

  private double interpolate(double[] values, int node, double time) {
    int point = pointAt(node, time);
    if (!isUnderWay(node, point, time)) {
      return values[point];
    }
    double[] times = points.times;
    double fraction = (time - times[point]) / (times[point + 1] - times[point]);
    return values[point] + fraction * (values[point + 1] - values[point]);
  }

  private boolean isUnderWay(int node, int point, double time) {
    return time >= points.times[point]
        && point + 1 < points.starts[node + 1]
        && !points.reappearances.get(point + 1);
  }

  /** The node's last waypoint up to this time, or else its first. */
  private int pointAt(int node, double time) {
    int low = points.starts[node];
    int high = points.starts[node + 1] - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (points.times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The number of waypoints of all nodes. */
  public int waypoints() {
    return points.times.length;
  }

  /** About how much heap this trace takes. */
  public long memoryBytes() {
    return 3L * Double.BYTES * waypoints() + (long) Integer.BYTES * nodes() + names.memoryBytes();
  }

  @Override
  public String toString() {
    return "Trace[" + nodes() + " nodes, " + waypoints() + " waypoints]";
  }
}
