package io.maha.inputs;

import io.maha.model.TraceBuilder;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** The commands that an ns-2 file gives one node, in any order, and the path they make. */
final class Ns2Node {
  // A command is four numbers. A jump has no speed, and only the coordinate that it sets.
  private static final int TIME = 0;
  private static final int X = 1;
  private static final int Y = 2;
  private static final int SPEED = 3;
  private static final int SIZE = 4;

  private final DoubleArrayList commands = new DoubleArrayList();
  private boolean placed;
  private double now;
  private double x;
  private double y;

  /** Sets the initial position. NaN leaves a coordinate as it is. */
  void place(double newX, double newY) {
    placed = true;
    x = Double.isNaN(newX) ? x : newX;
    y = Double.isNaN(newY) ? y : newY;
  }

  /** NaN leaves a coordinate as it is. */
  void jump(double time, double toX, double toY) {
    setDestination(time, toX, toY, Double.NaN);
  }

  void setDestination(double time, double toX, double toY, double speed) {
    commands.addElements(commands.size(), new double[] {time, toX, toY, speed});
  }

  /**
   * Adds the node's waypoints. It may be called once.
   *
   * @return false if the file never says where the node starts, so that it is at the origin
   */
  boolean addTo(TraceBuilder trace, int node, double start) {
    int[] order = IntStream.range(0, commands.size() / SIZE).toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(get(a, TIME), get(b, TIME)));
    now = start;
    int next = 0;
    if (!placed && order.length > 0) {
      // A node that a timed command first places has been waiting there.
      double first = get(order[0], TIME);
      for (;
          next < order.length && isJump(order[next]) && get(order[next], TIME) == first;
          next++) {
        place(get(order[next], X), get(order[next], Y));
      }
    }
    trace.keepPresent(node).add(node, now, x, y);
    boolean known = placed;
    for (; next < order.length; next++) {
      double until = next + 1 < order.length ? get(order[next + 1], TIME) : Numbers.MAX_MAGNITUDE;
      follow(order[next], until, trace, node);
    }
    return known;
  }

  /** Obeys a command until it is done, or until the next one interrupts it. */
  private void follow(int command, double until, TraceBuilder trace, int node) {
    if (get(command, TIME) > now) {
      now = get(command, TIME);
      trace.add(node, now, x, y);
    }
    double toX = get(command, X);
    double toY = get(command, Y);
    if (isJump(command)) {
      place(toX, toY);
      trace.add(node, now, x, y);
      return;
    }
    trace.includePoint(toX, toY);
    double distance = Math.sqrt((toX - x) * (toX - x) + (toY - y) * (toY - y));
    if (get(command, SPEED) == 0 || distance == 0 || until == now) {
      return;
    }
    double duration = distance / get(command, SPEED);
    if (now + duration <= until) {
      place(toX, toY);
      now += duration;
    } else {
      double fraction = (until - now) / duration;
      place(x + fraction * (toX - x), y + fraction * (toY - y));
      now = until;
    }
    trace.add(node, now, x, y);
  }

  private boolean isJump(int command) {
    return Double.isNaN(get(command, SPEED));
  }

  private double get(int command, int part) {
    return commands.getDouble(command * SIZE + part);
  }
}
