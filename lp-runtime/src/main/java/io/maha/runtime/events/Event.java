package io.maha.runtime.events;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import org.jspecify.annotations.Nullable;

/**
 * Something that is to happen to one entity. Events are handled by time, then causal depth, sender
 * and serial number. Every digest depends on that order, so it must never change.
 *
 * <p>The sender and the serial name an event, so a cancellation equals what it cancels.
 */
public final class Event implements Comparable<Event> {
  // The kinds are part of the checkpoint format.
  public static final byte MESSAGE = 1;
  public static final byte TIMER = 2;

  /** The payload is the entity that is born. */
  public static final byte BIRTH = 3;

  /** From an entity, it cancels one of its timers. Between LPs, it is an anti-message. */
  public static final byte CANCELLATION = 4;

  static final int NOT_SENT = -1;

  private static final String NOTHING = "";

  /**
   * Where an event comes from.
   *
   * @param lp the LP that the sender was on
   */
  public record Source(long sender, int serial, int lp, double x, double y) {}

  public final byte kind;
  public final double time;

  /** How many of its causes, one after another, happened at the same time. */
  public final int depth;

  public final long sender;
  public final int serial;
  public final int origin;
  public final double x;
  public final double y;
  public final long target;
  public final Object payload;

  boolean queued;
  boolean withdrawn;

  /** Whether the agenda can find it by its name. */
  boolean named;

  int sentTo = NOT_SENT;

  @Nullable Event nextOfDay;

  /** Under Time Warp, what the same execution emitted before. */
  @Nullable Event sibling;

  /** Under Time Warp, whether it has been handled and not undone. */
  boolean executed;

  /** Where the target was last seen, which spares most look-ups. */
  private int slot = Residents.ABSENT;

  public Event(byte kind, double time, int depth, Source source, long target, Object payload) {
    this.kind = kind;
    this.time = time;
    this.depth = depth;
    this.sender = source.sender;
    this.serial = source.serial;
    this.origin = source.lp;
    this.x = source.x;
    this.y = source.y;
    this.target = target;
    this.payload = payload;
  }

  public static Event cancelling(long sender, int serial) {
    return new Event(CANCELLATION, 0, 0, new Source(sender, serial, 0, 0, 0), sender, NOTHING);
  }

  /** Notes where the target is likely to be. */
  public void expectAt(int likelySlot) {
    slot = likelySlot;
  }

  /** The target's slot, or {@link Residents#ABSENT}. */
  public int slotIn(Residents residents) {
    slot = residents.slotOf(target, slot);
    return slot;
  }

  void write(Encoder out) {
    out.putByte(kind);
    out.putCount(sender);
    out.putCount(Integer.toUnsignedLong(serial));
    if (kind == CANCELLATION) {
      return;
    }
    out.putCount(origin);
    boolean placed = x != 0 || y != 0;
    out.putBoolean(placed);
    if (placed) {
      out.putDouble(x);
      out.putDouble(y);
    }
    out.putDouble(time);
    out.putCount(depth);
    out.putCount(target);
    out.putValue(payload);
  }

  /** Reads what follows the kind. */
  static Event read(byte kind, Decoder in, int lps) {
    long sender = in.getCount();
    int serial = in.getSize();
    if (kind == CANCELLATION) {
      return cancelling(sender, serial);
    }
    int lp = Math.min(in.getSize(), lps - 1);
    boolean placed = in.getBoolean();
    Source source =
        new Source(sender, serial, lp, placed ? in.getDouble() : 0, placed ? in.getDouble() : 0);
    return new Event(kind, in.getDouble(), in.getSize(), source, in.getCount(), in.getValue());
  }

  @Override
  public int compareTo(Event other) {
    if (time != other.time) {
      return time < other.time ? -1 : 1;
    }
    if (depth != other.depth) {
      return depth - other.depth;
    }
    // A difference, because serials wrap around.
    return sender != other.sender ? Long.compare(sender, other.sender) : serial - other.serial;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Event event && sender == event.sender && serial == event.serial;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(sender * 0x9E3779B97F4A7C15L) + serial;
  }
}
