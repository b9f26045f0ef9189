package io.maha.runtime.engine;

import io.maha.runtime.Traffic;
import io.maha.runtime.checkpoint.Undelivered;
import io.maha.runtime.migration.Outgoing;

/**
 * What happens to an LP's entities in a step: all that differs between time-stepped and
 * event-driven runs. All LPs make the same calls together.
 */
interface Pace {
  /** Where a checkpoint's messages go, before {@link #open}. */
  Undelivered restored();

  /** The entities are in place. */
  void open();

  /** Readies the entities for the round that ends a step, and returns what they sent in it. */
  Outgoing endStep();

  /** Writes this LP's sections of that round. */
  void announce();

  /** Reads the peers' sections of that round. */
  void listen();

  /** Makes the next step, with the moves that have been agreed. Its bytes are not counted. */
  Traffic advance();

  /** Whether no later step can change anything. */
  boolean isExhausted();

  /** What a checkpoint must hold besides the entities. */
  Undelivered undelivered();
}
