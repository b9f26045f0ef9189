package io.maha.runtime.space;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.util.BitSet;

/**
 * Some zones, now and in the step before. Peers are told only the difference, which is mostly
 * nothing, since every peer must be told however far away it is.
 */
final class ZoneSet {
  final BitSet now = new BitSet();
  final BitSet before = new BitSet();
  private final BitSet changed = new BitSet();

  /** Starts a step with no zones. */
  void advance() {
    before.clear();
    before.or(now);
    now.clear();
  }

  /** Writes the gaps between the zones that have changed, and then 0. */
  void writeChanges(Encoder out) {
    changed.clear();
    changed.or(now);
    changed.xor(before);
    int last = -1;
    for (int zone = changed.nextSetBit(0); zone >= 0; zone = changed.nextSetBit(zone + 1)) {
      out.putCount(zone - last);
      last = zone;
    }
    out.putCount(0);
  }

  /** Brings a peer's copy up to date. It must have read every step's changes. */
  static void readChanges(Decoder in, BitSet copy) {
    int zone = -1;
    for (int gap = in.getSize(); gap > 0; gap = in.getSize()) {
      zone += gap;
      copy.flip(zone);
    }
  }
}
