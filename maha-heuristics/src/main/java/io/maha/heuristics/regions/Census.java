package io.maha.heuristics.regions;

import io.maha.heuristics.Area;
import io.maha.heuristics.Round;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A coarse map of where all entities are, and on which LP. Its size does not grow with theirs. */
public final class Census {
  private static final int BINS_PER_PITCH = 20;
  private static final int MIN_SIDE = 64;
  private static final int MAX_SIDE = 256;

  final Area area;

  // One element for each bin that has entities.
  final double[] xs;
  final double[] ys;
  final long[] counts;

  private final int side;
  private final int[] bins;

  /** For each LP, pairs of a bin and a count. */
  private final List<long[]> parts;

  private Census(Area area, int side, List<long[]> parts) {
    this.area = area;
    this.side = side;
    this.parts = parts;
    long[] all = new long[side * side];
    for (long[] part : parts) {
      for (int i = 0; i < part.length; i += 2) {
        all[(int) part[i]] += part[i + 1];
      }
    }
    bins = IntStream.range(0, all.length).filter(bin -> all[bin] > 0).toArray();
    xs = Arrays.stream(bins).mapToDouble(this::x).toArray();
    ys = Arrays.stream(bins).mapToDouble(this::y).toArray();
    counts = Arrays.stream(bins).mapToLong(bin -> all[bin]).toArray();
  }

  /** Takes a round of exchange, so all LPs must call it together. */
  public static Census take(Area area, int lps, Round round) {
    int side = (int) Math.max(MIN_SIDE, Math.min(MAX_SIDE, BINS_PER_PITCH * Math.sqrt(lps)));
    long[] own = new long[side * side];
    round.forEachResident(
        resident -> {
          int column = Math.min((int) (resident.x() / area.width() * side), side - 1);
          int row = Math.min((int) (resident.y() / area.height() * side), side - 1);
          own[row * side + column]++;
        });
    long[] pairs =
        IntStream.range(0, own.length)
            .filter(bin -> own[bin] > 0)
            .mapToObj(bin -> new long[] {bin, own[bin]})
            .flatMapToLong(Arrays::stream)
            .toArray();
    return new Census(area, side, round.allGather(pairs));
  }

  /**
   * A fixed point in the bin, off its centre, so that no border takes a whole row of bins at once.
   */
  private double x(int bin) {
    return (bin % side + (bin * 0.7548776662466927) % 1) * area.width() / side;
  }

  private double y(int bin) {
    int row = bin / side;
    return (row + (bin * 0.5698402909980532) % 1) * area.height() / side;
  }

  long total() {
    return Arrays.stream(counts).sum();
  }

  int[] labels(Regions regions) {
    int[] labels = new int[counts.length];
    Arrays.setAll(labels, point -> regions.regionOf(xs[point], ys[point]));
    return labels;
  }

  /** How many entities would have to move to be on the LP of their bin's label. */
  long misplaced(int[] labels) {
    long misplaced = 0;
    for (int lp = 0; lp < parts.size(); lp++) {
      long[] part = parts.get(lp);
      for (int i = 0; i < part.length; i += 2) {
        misplaced += labels[Arrays.binarySearch(bins, (int) part[i])] == lp ? 0 : part[i + 1];
      }
    }
    return misplaced;
  }

  /** Regions around the centres of the LPs' entities as they are. */
  Regions aroundLps() {
    Regions regions = new Regions(area, parts.size());
    for (int lp = 0; lp < parts.size(); lp++) {
      long[] part = parts.get(lp);
      Centroid centroid = new Centroid(area);
      for (int i = 0; i < part.length; i += 2) {
        centroid.add(x((int) part[i]), y((int) part[i]), part[i + 1]);
      }
      regions.xs[lp] = centroid.x();
      regions.ys[lp] = centroid.y();
    }
    return regions;
  }
}
