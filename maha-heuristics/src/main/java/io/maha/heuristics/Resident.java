package io.maha.heuristics;

/**
 * An entity of this LP, valid only during the call that it is passed to.
 *
 * <p>Interactions are counted at the receiver, by the LP that the message was sent from. The counts
 * run from the entity's arrival or from the last {@link #forgetInteractions}.
 */
public interface Resident {
  long id();

  double x();

  double y();

  /** Steps since it last migrated; more than any cooldown if it never has. */
  long stepsSinceArrival();

  /** Interactions from this LP. */
  int local();

  /** Interactions from all other LPs. */
  int remote();

  /** Interactions from one other LP. */
  int remoteFrom(int lp);

  /** The other LP with the most interactions, or {@link Policy#STAY} if there were none. */
  int busiestLp();

  /**
   * The main partner on another LP: the sender of most of its interactions from there, or a recent
   * sender when none has a majority. Negative if there were none.
   */
  long partnerOn(int lp);

  /** Starts the counts again from zero, once the call that this resident was passed to returns. */
  void forgetInteractions();

  /** The bytes that a move would send. This serialises the entity, so ask for a sample only. */
  int stateBytes();
}
