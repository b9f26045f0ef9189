package io.maha.runtime;

import io.maha.runtime.entity.Streams;
import java.util.List;
import java.util.Map;

/** Entities as they are at the end of a step, in the order of their ids. */
public record Snapshot(long step, List<Entry> entities) {
  /**
   * What a listener asks for. LP 0 holds the whole snapshot for a moment, so large runs should
   * sample.
   *
   * @param fraction of the entities, from 0 to 1; a hash of the id chooses them, so the same ones
   *     are in every snapshot and on every layout
   */
  public record Request(double fraction, boolean withFields) {
    public boolean includes(long id) {
      return (Streams.mix(~id) >>> 11) * 0x1.0p-53 < fraction;
    }
  }

  /**
   * One entity. Without fields, its type is empty and its hash is 0 too.
   *
   * @param type the simple name of its class
   * @param hash of all that it is; equal on every layout if the model keeps the rules
   * @param fields if asked for: its numbers, booleans, strings and enums as text, and those of its
   *     records as {@code field.component}
   */
  public record Entry(
      long id, int lp, double x, double y, String type, long hash, Map<String, String> fields) {}
}
