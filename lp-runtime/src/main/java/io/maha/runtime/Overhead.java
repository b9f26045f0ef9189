package io.maha.runtime;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;

/**
 * What it took to keep the LPs of an event-driven run in order.
 *
 * @param nullMessages batches that carried only a promise
 * @param rollbacks the times that an entity was taken back
 * @param undoneEvents the events that those took back
 * @param antiMessages cancellations sent to other LPs
 */
public record Overhead(long nullMessages, long rollbacks, long undoneEvents, long antiMessages) {
  public static final Overhead NONE = new Overhead(0, 0, 0, 0);

  public Overhead plus(Overhead other) {
    return new Overhead(
        nullMessages + other.nullMessages,
        rollbacks + other.rollbacks,
        undoneEvents + other.undoneEvents,
        antiMessages + other.antiMessages);
  }

  void write(Encoder out) {
    out.putCount(nullMessages);
    out.putCount(rollbacks);
    out.putCount(undoneEvents);
    out.putCount(antiMessages);
  }

  static Overhead read(Decoder in) {
    return new Overhead(in.getCount(), in.getCount(), in.getCount(), in.getCount());
  }
}
