package io.maha.heuristics;

/**
 * A heuristic at work on one LP, called only by that LP's thread. It is asked at the end of each
 * step, and the moves that the balancer admits happen in the next. An exception fails the run.
 *
 * <p>A policy that uses only what it is given, and no clock, makes the same moves in every run.
 */
public interface Policy {
  /** The destination of an entity that does not want to move. */
  int STAY = -1;

  /**
   * Starts a round, on all LPs at once.
   *
   * @return false to skip this round's {@link #destination} calls, and the counting of the next
   *     step's interactions
   */
  default boolean prepare(Round round) {
    return true;
  }

  /**
   * Whether to count the next step's interactions, asked if {@link #prepare} gave true. Counting
   * takes a few percent of a light model's time. The balancer too reads the counts, to choose
   * entities when an LP is at the edge of its band.
   */
  default boolean countsInteractions() {
    return true;
  }

  /** The LP that this entity should move to, or {@link #STAY}. */
  int destination(Resident resident);

  /**
   * Spares the calls of {@link #destination} for entities that have heard only from their own LP,
   * which are most. If this is positive they stay, and forget their interactions once they have
   * this many.
   */
  default int interiorWindow() {
    return 0;
  }

  /**
   * Spares the calls of {@link #destination} by position, for a policy with no {@link
   * #interiorWindow}. An entity stays if this is true of where it is. It is asked about every
   * entity, so it should be no more than a look-up.
   */
  default boolean staysAt(double x, double y) {
    return false;
  }

  /** Whether LPs tell each other the moves that they intend, for {@link #resolve}. */
  default boolean sharesIntentions() {
    return false;
  }

  /**
   * Redirects intended moves. A small run shows every LP all of them, and each must do the same. A
   * large one shows an LP its own, and those that they depend on through their partners.
   */
  default void resolve(Intentions intentions) {}
}
