package io.maha.heuristics;

import java.util.List;
import java.util.function.Consumer;

/** One LP's view of the run at the end of a step, valid during {@link Policy#prepare}. */
public interface Round {
  long step();

  /** An LP's entity count, as the balancer knows it. The same on every LP. */
  long entities(int lp);

  /** The fraction of all entities that is an LP's fair share. The same on every LP. */
  double share(int lp);

  /** Messages that this LP's entities sent in this step. */
  int sends();

  /** Those of them that were broadcast or sent to the nearest entity. */
  int spatialSends();

  /** Messages that this LP's entities received in this step. */
  long interactions();

  /** The mean size on the way of a sample of this step's sends, or 0 if there were none. */
  int messageBytes();

  void forEachResident(Consumer<Resident> visitor);

  /**
   * Gives values to every LP, and returns those of every LP, in LP order. It waits for them, so all
   * LPs must make the same calls in the same round.
   */
  List<long[]> allGather(long... values);
}
