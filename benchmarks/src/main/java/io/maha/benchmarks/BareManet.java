package io.maha.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The example's model as a bare loop over arrays, with no engine, no callbacks and no promise about
 * the order of deliveries. Hosts are sorted by cell in each step, and cells are as large as the
 * range.
 */
final class BareManet implements Rival {

  private final SplittableRandom random;
  private final double side;
  private final int cells;
  private final double[] xs;
  private final double[] ys;
  private final double[] goalXs;
  private final double[] goalYs;
  private final boolean[] sending;
  private final long[] heard;

  private final int[] starts;
  private final int[] sortedIds;
  private final double[] sortedXs;
  private final double[] sortedYs;
  private long received;

  BareManet(int entities, long seed) {
    random = new SplittableRandom(seed);
    side = Scenario.sideFor(entities);
    cells = (int) (side / RANGE);
    xs = random.doubles(entities, 0, side).toArray();
    ys = random.doubles(entities, 0, side).toArray();
    goalXs = random.doubles(entities, 0, side).toArray();
    goalYs = random.doubles(entities, 0, side).toArray();
    sending = new boolean[entities];
    heard = new long[entities];
    starts = new int[cells * cells + 2];
    sortedIds = new int[entities];
    sortedXs = new double[entities];
    sortedYs = new double[entities];
  }

  @Override
  public void step() {
    sortByCell();
    for (int point = 0; point < xs.length; point++) {
      if (sending[sortedIds[point]]) {
        broadcast(point);
      }
    }
    for (int id = 0; id < xs.length; id++) {
      move(id);
      sending[id] = random.nextDouble() < SEND_PROBABILITY;
    }
  }

  @Override
  public long received() {
    return received;
  }

  private void sortByCell() {
    Arrays.fill(starts, 0);
    for (int id = 0; id < xs.length; id++) {
      starts[cellOf(ys[id]) * cells + cellOf(xs[id]) + 2]++;
    }
    for (int cell = 2; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    for (int id = 0; id < xs.length; id++) {
      int point = starts[cellOf(ys[id]) * cells + cellOf(xs[id]) + 1]++;
      sortedIds[point] = id;
      sortedXs[point] = xs[id];
      sortedYs[point] = ys[id];
    }
  }

  private void broadcast(int sender) {
    int column = cellOf(sortedXs[sender]);
    int middle = cellOf(sortedYs[sender]);
    for (int row = middle - 1; row <= middle + 1; row++) {
      int first = Math.floorMod(row, cells) * cells;
      double y = sortedYs[sender] - Math.floorDiv(row, cells) * side;
      double x = sortedXs[sender];
      scan(sender, x, y, first + Math.max(column - 1, 0), first + Math.min(column + 2, cells));
      if (column == 0) {
        scan(sender, x + side, y, first + cells - 1, first + cells);
      } else if (column == cells - 1) {
        scan(sender, x - side, y, first, first + 1);
      }
    }
  }

  private void scan(int sender, double x, double y, int fromCell, int toCell) {
    for (int point = starts[fromCell]; point < starts[toCell]; point++) {
      double dx = sortedXs[point] - x;
      double dy = sortedYs[point] - y;
      if (dx * dx + dy * dy <= RANGE * RANGE && point != sender) {
        heard[sortedIds[point]] = 31 * heard[sortedIds[point]] + sortedIds[sender] + 1;
        received++;
      }
    }
  }

  private void move(int id) {
    double dx = shortest(goalXs[id] - xs[id]);
    double dy = shortest(goalYs[id] - ys[id]);
    double remaining = Math.sqrt(dx * dx + dy * dy);
    if (remaining <= SPEED) {
      xs[id] = goalXs[id];
      ys[id] = goalYs[id];
      goalXs[id] = random.nextDouble(side);
      goalYs[id] = random.nextDouble(side);
    } else {
      xs[id] = wrapped(xs[id] + dx * SPEED / remaining);
      ys[id] = wrapped(ys[id] + dy * SPEED / remaining);
    }
  }

  private double shortest(double offset) {
    return offset - side * Math.rint(offset / side);
  }

  private double wrapped(double coordinate) {
    return coordinate < 0 ? coordinate + side : coordinate >= side ? coordinate - side : coordinate;
  }

  private int cellOf(double coordinate) {
    return Math.min((int) (coordinate * cells / side), cells - 1);
  }
}
