package io.maha.runtime.messaging;

import io.maha.runtime.checkpoint.Undelivered;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.migration.Outgoing;
import io.maha.runtime.space.SpatialIndex;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The messages of one step that an LP holds, in parallel arrays. A broadcast is one row. */
public final class Sends implements Undelivered, Outgoing {
  // The kinds are part of the checkpoint format.
  public static final byte BROADCAST = 1;

  /** To an id whose LP is not known yet. */
  public static final byte UNROUTED = 2;

  /** To the nearest entity, which is not known yet. */
  public static final byte NEAREST = 3;

  /** To an id on this LP. */
  public static final byte ADDRESSED = 4;

  /** Delivered, or handed to another LP or to nobody. Also ends a list of sends on the wire. */
  public static final byte GONE = 0;

  private static final int SAMPLED_SENDS = 32;

  private byte[] kinds = {};
  private long[] senders = {};
  private int[] senderSlots = {};
  private int[] senderPoints = {};
  private int[] serials = {};
  private int[] origins = {};
  private double[] xs = {};
  private double[] ys = {};

  /** A target's id, or the bits of a broadcast's range. */
  private long[] addresses = {};

  private @Nullable Object[] messages = {};
  private final int[] added = new int[ADDRESSED + 1];
  private int size;

  @Override
  public int size() {
    return size;
  }

  /** How many rows were of this kind when they were added. */
  public int added(byte kind) {
    return added[kind];
  }

  @Override
  public void clear() {
    Arrays.fill(messages, 0, size, null);
    Arrays.fill(added, 0);
    size = 0;
  }

  /**
   * Adds a row.
   *
   * @param senderSlot the sender's slot as it sends, or {@link Residents#ABSENT}
   * @param serial numbers the sender's messages
   * @param origin the LP that it was sent from
   * @param address a target's id, or the bits of a range
   */
  public void add(
      byte kind,
      long sender,
      int senderSlot,
      int serial,
      int origin,
      double x,
      double y,
      long address,
      Object message) {
    if (size == kinds.length) {
      grow();
    }
    kinds[size] = kind;
    senders[size] = sender;
    senderSlots[size] = senderSlot;
    senderPoints[size] = SpatialIndex.NO_POINT;
    serials[size] = serial;
    origins[size] = origin;
    xs[size] = x;
    ys[size] = y;
    addresses[size] = address;
    messages[size] = message;
    added[kind]++;
    size++;
  }

  void add(Sends from, int send) {
    // Read first, since compacting may add a row over itself.
    int senderPoint = from.senderPoints[send];
    add(
        from.kinds[send],
        from.senders[send],
        from.senderSlots[send],
        from.serials[send],
        from.origins[send],
        from.xs[send],
        from.ys[send],
        from.addresses[send],
        from.message(send));
    senderPoints[size - 1] = senderPoint;
  }

  /** Finds the senders in an index that has just been built, if they have kept their slots. */
  public void locateSenders(SpatialIndex index) {
    if (added[BROADCAST] > 0) {
      for (int send = 0; send < size; send++) {
        senderPoints[send] = index.pointOf(senders[send], senderSlots[send]);
      }
    }
  }

  /** Removes the rows that are gone, and renumbers the others. */
  void compact() {
    int rows = size;
    size = 0;
    Arrays.fill(added, 0);
    for (int send = 0; send < rows; send++) {
      if (kinds[send] != GONE) {
        add(this, send);
      }
    }
    Arrays.fill(messages, size, rows, null);
  }

  public byte kind(int send) {
    return kinds[send];
  }

  public long sender(int send) {
    return senders[send];
  }

  /** What {@link #locateSenders} found, or {@link SpatialIndex#NO_POINT}. */
  public int senderPoint(int send) {
    return senderPoints[send];
  }

  int serial(int send) {
    return serials[send];
  }

  public int origin(int send) {
    return origins[send];
  }

  public double x(int send) {
    return xs[send];
  }

  public double y(int send) {
    return ys[send];
  }

  public double range(int send) {
    return Double.longBitsToDouble(addresses[send]);
  }

  public long target(int send) {
    return addresses[send];
  }

  public Object message(int send) {
    return Objects.requireNonNull(messages[send]);
  }

  /** Reads a row into the cache, and returns a meaningless number that depends on it. */
  public long touch(int send) {
    long numbers =
        kinds[send] + senders[send] + senderPoints[send] + origins[send] + addresses[send];
    return numbers
        + Double.doubleToRawLongBits(xs[send] + ys[send])
        + (messages[send] == null ? 0 : 1);
  }

  void address(int send, long target) {
    kinds[send] = ADDRESSED;
    addresses[send] = target;
  }

  public void drop(int send) {
    kinds[send] = GONE;
  }

  @Override
  public void write(int send, Encoder out) {
    out.putByte(kinds[send]);
    out.putCount(senders[send]);
    out.putCount(Integer.toUnsignedLong(serials[send]));
    out.putCount(origins[send]);
    out.putDouble(xs[send]);
    out.putDouble(ys[send]);
    out.putLong(addresses[send]);
    out.putValue(messages[send]);
  }

  /**
   * Adds a row that was written elsewhere, or returns false at the 0 that ends a list.
   *
   * @param lps bounds the origin, which in a checkpoint may be an LP that no longer exists
   */
  private boolean read(Decoder in, int lps) {
    byte kind = in.getByte();
    if (kind == GONE) {
      return false;
    }
    long sender = in.getCount();
    int serial = in.getSize();
    int origin = Math.min(in.getSize(), lps - 1);
    double x = in.getDouble();
    double y = in.getDouble();
    add(kind, sender, Residents.ABSENT, serial, origin, x, y, in.getLong(), in.getValue());
    return true;
  }

  @Override
  public void restore(Decoder in, int lps) {
    read(in, lps);
  }

  @Override
  public void skip(Decoder in) {
    if (read(in, 1)) {
      added[kinds[--size]]--;
    }
  }

  @Override
  public int sends() {
    return size;
  }

  @Override
  public int spatialSends() {
    return added[BROADCAST] + added[NEAREST];
  }

  @Override
  public int messageBytes() {
    int samples = Math.min(SAMPLED_SENDS, size);
    Encoder scratch = new Encoder();
    long bytes = 0;
    for (int i = 0; i < samples; i++) {
      int send = (int) ((long) i * size / samples);
      // The first time also names the classes, which a link does only once.
      write(send, scratch);
      scratch.clear();
      write(send, scratch);
      bytes += scratch.length();
    }
    return (int) (bytes / Math.max(samples, 1));
  }

  void readList(Decoder in, int lps) {
    while (read(in, lps)) {
      // Reading adds the row.
    }
  }

  private void grow() {
    int capacity = size + size / 4 + 16;
    kinds = Arrays.copyOf(kinds, capacity);
    senders = Arrays.copyOf(senders, capacity);
    senderSlots = Arrays.copyOf(senderSlots, capacity);
    senderPoints = Arrays.copyOf(senderPoints, capacity);
    serials = Arrays.copyOf(serials, capacity);
    origins = Arrays.copyOf(origins, capacity);
    xs = Arrays.copyOf(xs, capacity);
    ys = Arrays.copyOf(ys, capacity);
    addresses = Arrays.copyOf(addresses, capacity);
    messages = Arrays.copyOf(messages, capacity);
  }
}
