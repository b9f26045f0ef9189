package io.maha.runtime.messaging;

import io.maha.runtime.entity.Streams;
import io.maha.runtime.space.Space;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongComparator;
import java.util.Arrays;

/**
 * The one order in which messages arrive: by a code, then the sender, then the sender's serial.
 * Every digest depends on it, so it must never change.
 *
 * <p>A broadcast's code is the Morton code of the point it was sent from, so that neighbours'
 * messages are delivered together and their receivers stay in the cache. Any other message's code
 * is a hash of its sender, so that one sender's messages keep their order.
 */
public final class SendOrder {
  private static final int AXIS_BITS = 11;
  private static final int CODE_SHIFT = Integer.SIZE;

  /** The columns, and the rows, that the codes tell apart. */
  public static final int DIGITS = 1 << AXIS_BITS;

  /** Above every code. */
  public static final int END = DIGITS * DIGITS;

  private final double columnsPerUnit;
  private final double rowsPerUnit;
  private final int[] lowStarts = new int[DIGITS];
  private final int[] highStarts = new int[DIGITS];
  private final LongComparator bySender = this::compareSenders;
  private Sends sends = new Sends();

  /** Each key is a code above a row number. */
  private long[] keys = {};

  private long[] scratch = {};

  public SendOrder(Space space) {
    columnsPerUnit = DIGITS / space.x().length();
    rowsPerUnit = DIGITS / space.y().length();
  }

  /** Sorts the rows that are not gone, and returns how many there are. */
  public int sort(Sends table) {
    sends = table;
    if (keys.length < table.size()) {
      keys = new long[table.size() + table.size() / 8];
      scratch = new long[keys.length];
    }
    Arrays.fill(lowStarts, 0);
    Arrays.fill(highStarts, 0);
    int count = 0;
    for (int send = 0; send < table.size(); send++) {
      if (table.kind(send) != Sends.GONE) {
        int code = codeOf(send);
        keys[count++] = (long) code << CODE_SHIFT | send;
        lowStarts[code & (DIGITS - 1)]++;
        highStarts[code >>> AXIS_BITS]++;
      }
    }
    distribute(keys, scratch, count, lowStarts, CODE_SHIFT);
    distribute(scratch, keys, count, highStarts, CODE_SHIFT + AXIS_BITS);
    breakTies(count);
    return count;
  }

  /** The row that comes at this place in the order. */
  public int at(int place) {
    return (int) keys[place];
  }

  public int codeAt(int place) {
    return (int) (keys[place] >>> CODE_SHIFT);
  }

  private int codeOf(int send) {
    if (sends.kind(send) != Sends.BROADCAST) {
      return (int) (Streams.mix(sends.sender(send)) >>> (Long.SIZE - 2 * AXIS_BITS));
    }
    int column = Math.min((int) (sends.x(send) * columnsPerUnit), DIGITS - 1);
    int row = Math.min((int) (sends.y(send) * rowsPerUnit), DIGITS - 1);
    return spread(column) | spread(row) << 1;
  }

  /** Puts a zero between each two bits. */
  private static int spread(int value) {
    int bits = (value | value << 8) & 0x00FF00FF;
    bits = (bits | bits << 4) & 0x0F0F0F0F;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
  }

  /** One pass of a radix sort. The starts come in as the digits' counts. */
  private static void distribute(long[] from, long[] to, int count, int[] starts, int shift) {
    int start = 0;
    for (int digit = 0; digit < DIGITS; digit++) {
      int keysWithDigit = starts[digit];
      starts[digit] = start;
      start += keysWithDigit;
    }
    for (int i = 0; i < count; i++) {
      to[starts[(int) (from[i] >>> shift) & (DIGITS - 1)]++] = from[i];
    }
  }

  private void breakTies(int count) {
    int start = 0;
    for (int end = 1; end <= count; end++) {
      if (end == count || codeAt(end) != codeAt(start)) {
        if (end - start > 1) {
          LongArrays.quickSort(keys, start, end, bySender);
        }
        start = end;
      }
    }
  }

  private int compareSenders(long a, long b) {
    int order = Long.compare(sends.sender((int) a), sends.sender((int) b));
    // A difference, because serials wrap around.
    return order != 0 ? order : sends.serial((int) a) - sends.serial((int) b);
  }
}
