package io.maha.runtime.engine;

import io.maha.runtime.messaging.SendOrder;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.space.Space;
import io.maha.runtime.space.SpatialIndex;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the next deliveries will need into the cache. Deliveries wait for each miss in turn,
 * because their branches are hard to predict, where these plain loops wait for a dozen at once.
 */
final class Prefetcher {
  /** Fewer entities than this on a core stay in the cache anyway. */
  static final int MIN_RESIDENTS = 1 << 14;

  /** A square holds up to four times this many entities, if they are spread evenly. */
  private static final int MIN_SQUARE = 512;

  /** Where sends are rarer than one to this many entities, most would be read in vain. */
  private static final int ENTITIES_PER_SEND = 8;

  private final SendOrder order;
  private final SpatialIndex index;
  private final int lpsPerCore;
  private final double width;
  private final double height;

  /** How many bits of a send's column, and of its row, lie within a square. */
  private final int squareBits;

  /** Keeps the JIT from dropping the reads. */
  long checksum;

  Prefetcher(SendOrder order, SpatialIndex index, Space space, long entities, int lpsPerPeu) {
    this.order = order;
    this.index = index;
    lpsPerCore = Math.max(1, lpsPerPeu / Runtime.getRuntime().availableProcessors());
    int squaresPerAxis =
        Integer.highestOneBit(
            (int)
                Math.max(1, Math.min(SendOrder.DIGITS, Math.sqrt((double) entities / MIN_SQUARE))));
    squareBits = Integer.numberOfTrailingZeros(SendOrder.DIGITS / squaresPerAxis);
    width = space.x().length() / squaresPerAxis;
    height = space.y().length() / squaresPerAxis;
  }

  /** LPs that take turns on a core push each other out of its cache. */
  boolean paysFor(int residents) {
    return (long) residents * lpsPerCore >= MIN_RESIDENTS;
  }

  /**
   * Reads the sends of one square of the world and who is near them. Returns where they end.
   *
   * @param counts what each slot has received, if deliveries are being counted
   */
  int readSquare(Sends inbox, int first, int end, int @Nullable [] counts) {
    int square = order.codeAt(first) >> (2 * squareBits);
    int place = first;
    long sum = 0;
    while (place < end && order.codeAt(place) >> (2 * squareBits) == square) {
      sum += inbox.touch(order.at(place++));
    }
    int send = order.at(first);
    if (inbox.kind(send) == Sends.BROADCAST) {
      double left = Math.floor(inbox.x(send) / width) * width;
      double top = Math.floor(inbox.y(send) / height) * height;
      double range = inbox.range(send);
      int limit = (place - first) * ENTITIES_PER_SEND;
      sum +=
          index.touch(
              left - range, top - range, left + width + range, top + height + range, limit, counts);
    }
    checksum += sum;
    return place;
  }
}
