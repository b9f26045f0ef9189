package io.maha.runtime.space;

import io.maha.model.World;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.ProximitySettings.Algorithm;
import io.maha.runtime.entity.Residents;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds an LP's entities near a point, by where they stood when it was built. All-pairs and squares
 * are the case of a single cell.
 */
public final class SpatialIndex {
  public static final int NO_POINT = -1;

  private static final int MIN_ENTRIES = 1 << 14;
  private static final int ENTRIES_PER_ENTITY = 4;
  private static final int POINTS_PER_CACHE_LINE = 8;

  /** A row of cells is one contiguous run, so narrow cells trim a query at no cost per cell. */
  private static final int COLUMNS_PER_RANGE = 4;

  private final Space space;
  private final Residents residents;
  private final ProximitySettings settings;
  private final double spacing;
  private final Points points;
  private final @Nullable DistanceCache cache;
  private Grid grid;
  private int[] starts = {};
  private int count;

  public SpatialIndex(World world, Residents residents, ProximitySettings settings) {
    this.space = Space.of(world);
    this.residents = residents;
    this.settings = settings;
    this.spacing = space.spacing(world.entities());
    this.points = new Points(space);
    this.cache = settings.reuseDistances() ? new DistanceCache(points, residents) : null;
    this.grid = gridFor(0);
  }

  /**
   * Indexes the residents, which must be compact.
   *
   * @param range what most queries will ask for, or 0
   */
  public void build(double range) {
    count = residents.count();
    grid = gridFor(range);
    points.reserve(count);
    sortByCell();
    if (cache != null) {
      cache.reset(count);
    }
  }

  /** Moves the residents into the index's order, for the cache's sake. Each keeps its point. */
  public void reorderResidents() {
    residents.reorder(points.slots);
    Arrays.setAll(points.ofSlot, slot -> slot);
  }

  /** A resident's place in an index just built, or {@link #NO_POINT} if it is not in this slot. */
  public int pointOf(long id, int slot) {
    return residents.holds(slot, id) ? points.ofSlot[slot] : NO_POINT;
  }

  private Grid gridFor(double range) {
    if (settings.algorithm() != Algorithm.GRID) {
      return Grid.of(space, space.x().length(), space.y().length(), 1);
    }
    int entries = (int) Math.min(1 << 30, Math.max(MIN_ENTRIES, (long) ENTRIES_PER_ENTITY * count));
    if (settings.cellSize() > 0) {
      return Grid.of(space, settings.cellSize(), settings.cellSize(), entries);
    }
    double height = Math.max(range, spacing);
    return Grid.of(space, height / (range > spacing ? COLUMNS_PER_RANGE : 1), height, entries);
  }

  /** A counting sort, after which entry e holds the points from starts[e] to starts[e + 1]. */
  private void sortByCell() {
    int entries = grid.entries();
    if (starts.length < entries + 2) {
      starts = new int[entries + 2];
    }
    Arrays.fill(starts, 0, entries + 2, 0);
    int[] entryOfSlot = points.hits;
    for (int slot = 0; slot < count; slot++) {
      int entry = grid.entryOf(residents.x(slot), residents.y(slot));
      entryOfSlot[slot] = entry;
      starts[entry + 2]++;
    }
    for (int entry = 2; entry < entries + 2; entry++) {
      starts[entry] += starts[entry - 1];
    }
    for (int slot = 0; slot < count; slot++) {
      int point = starts[entryOfSlot[slot] + 1]++;
      points.xs[point] = residents.x(slot);
      points.ys[point] = residents.y(slot);
      points.slots[point] = slot;
      points.ofSlot[slot] = point;
    }
  }

  /**
   * Finds the others in range of a broadcast, and returns how many there are.
   *
   * @param senderPoint the sender's place in the index, or {@link #NO_POINT} if that is not known
   */
  public int receivers(long sender, int senderPoint, double x, double y, double range) {
    if (senderPoint == NO_POINT || cache != null || !isDirect(x, y, space.padded(range))) {
      return searchAndDropSender(sender, x, y, range);
    }
    // Putting the sender out of reach is quicker than looking for it among the hits. Only a direct
    // distance stays infinite: any other would be NaN, whose sign depends on the processor.
    double senderX = points.xs[senderPoint];
    points.xs[senderPoint] = Double.POSITIVE_INFINITY;
    int found = search(x, y, range);
    points.xs[senderPoint] = senderX;
    return found;
  }

  /** Whether a circle is clear of the world's edges, and plain distances decide who is in it. */
  private boolean isDirect(double x, double y, double reach) {
    return settings.algorithm() != Algorithm.SQUARES
        && space.x().contains(x, reach)
        && space.y().contains(y, reach);
  }

  private int searchAndDropSender(long sender, double x, double y, double range) {
    int found =
        cache != null && cache.begin(sender, x, y, range)
            ? cache.finish(searchAnywhere(x, y, range, cache))
            : search(x, y, range);
    int[] hits = points.hits;
    for (int i = 0; i < found; i++) {
      if (residents.id(hits[i]) == sender) {
        hits[i] = hits[found - 1];
        return found - 1;
      }
    }
    return found;
  }

  /** The slots that the last call of {@link #receivers} found. */
  public int[] receiverSlots() {
    return points.hits;
  }

  /**
   * Offers the nearest resident other than the sender, if one is within the limit. None may have
   * moved since the index was built.
   */
  public void nearest(long sender, double x, double y, double limit, Nearest best) {
    double range = grid.entries() == 1 ? limit : Math.min(spacing, limit);
    while (true) {
      int found = search(x, y, space.padded(range));
      boolean offered = false;
      for (int i = 0; i < found; i++) {
        int slot = points.hits[i];
        long id = residents.id(slot);
        if (id != sender) {
          best.offer(id, space.squaredDistance(residents.x(slot), residents.y(slot), x, y));
          offered = true;
        }
      }
      if (offered || range >= limit || found == count) {
        return;
      }
      range = Math.min(2 * range, limit);
    }
  }

  /**
   * Reads up to some number of the points in a rectangle, and returns a meaningless sum.
   *
   * @param bySlot a further array to read for them, if any
   */
  public long touch(
      double left, double top, double right, double bottom, int limit, int @Nullable [] bySlot) {
    int firstColumn = grid.columns().of(Math.max(left, 0));
    int from = grid.tableColumn(firstColumn);
    int to = Math.min(from + grid.columns().of(right) - firstColumn + 1, grid.width());
    int firstRow = grid.rows().of(Math.max(top, 0));
    int lastRow = Math.min(grid.rows().of(bottom), firstRow + limit);
    long sum = 0;
    for (int row = firstRow, budget = limit; row <= lastRow && budget > 0; row++) {
      int entry = grid.tableRow(row) * grid.width();
      int start = starts[entry + from];
      int end = Math.min(starts[entry + to], start + budget);
      sum += touchRun(start, end, bySlot);
      budget -= end - start;
    }
    return sum;
  }

  private long touchRun(int start, int end, int @Nullable [] bySlot) {
    long sum = 0;
    for (int point = start; point < end; point += POINTS_PER_CACHE_LINE) {
      sum += Double.doubleToRawLongBits(points.xs[point] + points.ys[point]);
      // Slots are nearly in the order of points, so these few bring in most of the others.
      sum += bySlot == null ? 0 : bySlot[points.slots[point]];
    }
    for (int point = start; point < end; point++) {
      sum += residents.touch(points.slots[point]);
    }
    return sum;
  }

  /** Takes a short cut in the usual case, which needs no wrapping. */
  private int search(double x, double y, double range) {
    double reach = space.padded(range);
    if (!isDirect(x, y, reach)) {
      return searchAnywhere(x, y, range, null);
    }
    int firstColumn = grid.columns().of(x - reach);
    int firstRow = grid.rows().of(y - reach);
    int left = grid.tableColumn(firstColumn);
    int columns = grid.columns().of(x + reach) - firstColumn + 1;
    int top = grid.tableRow(firstRow);
    int bottom = top + grid.rows().of(y + reach) - firstRow + 1;
    int width = grid.width();
    if (left + columns > width || bottom > grid.height()) {
      return searchAnywhere(x, y, range, null);
    }
    return points.collectRows(
        starts, width, top * width + left, bottom * width + left, columns, x, y, range);
  }

  private int searchAnywhere(double x, double y, double range, @Nullable DistanceCache known) {
    double reach = space.padded(range);
    boolean direct = !space.x().crossesSeam(x, reach) && !space.y().crossesSeam(y, reach);
    int width = grid.width();
    int firstColumn = grid.columns().first(x, reach);
    int columns = Math.min(grid.columns().last(x, reach) - firstColumn + 1, width);
    int left = Cells.wrap(firstColumn, width);
    int right = Math.min(left + columns, width);
    int wrapped = left + columns - right;
    int firstRow = grid.rows().first(y, reach);
    int rows = Math.min(grid.rows().last(y, reach) - firstRow + 1, grid.height());

    int found = 0;
    for (int i = 0; i < rows; i++) {
      int row = Cells.wrap(firstRow + i, grid.height()) * width;
      found = scan(starts[row + left], starts[row + right], x, y, range, direct, known, found);
      if (wrapped > 0) {
        found = scan(starts[row], starts[row + wrapped], x, y, range, direct, known, found);
      }
    }
    return found;
  }

  private int scan(
      int from,
      int to,
      double x,
      double y,
      double range,
      boolean direct,
      @Nullable DistanceCache known,
      int found) {
    if (known == null) {
      return test(from, to, x, y, range, direct, found);
    }
    int total = found;
    for (int point = from; point < to; point++) {
      if (!known.knows(points.slots[point])) {
        total = test(point, point + 1, x, y, range, direct, total);
      }
    }
    return total;
  }

  private int test(int from, int to, double x, double y, double range, boolean direct, int found) {
    if (settings.algorithm() == Algorithm.SQUARES) {
      return points.collectBySquares(from, to, x, y, range, found);
    }
    return direct
        ? points.collectDirect(from, to, x, y, range, found)
        : points.collect(from, to, x, y, range, found);
  }
}
