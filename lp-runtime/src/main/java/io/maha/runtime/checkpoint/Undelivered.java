package io.maha.runtime.checkpoint;

import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;

/**
 * The messages or events that an LP holds between two steps, in a form that any LP can take over.
 */
public interface Undelivered {
  int size();

  void write(int index, Encoder out);

  /**
   * Adds one that was written elsewhere.
   *
   * @param lps bounds the LP that it came from, which may no longer exist
   */
  void restore(Decoder in, int lps);

  /** Reads past one. */
  void skip(Decoder in);

  void clear();
}
