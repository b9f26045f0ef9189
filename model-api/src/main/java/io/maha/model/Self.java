package io.maha.model;

/**
 * What an entity can see and do. Distances and directions take the shortest way, which on a torus
 * may cross an edge.
 *
 * <p>A message is any value that an {@link Entity}'s field could hold, and arrives in the next
 * step. Immutable ones, such as records of numbers, are fastest: others are copied for each
 * receiver.
 */
public interface Self {
  /** The id to which an event-driven model sends a {@link Publication} for outside federates. */
  long FEDERATION = -1;

  /** No timer has this number, and cancelling it does nothing. */
  long NO_TIMER = 0;

  /** From 0 in the first population. A spawned entity's id is a hash of its ancestry. */
  long id();

  /**
   * The current step: 0 while the first population starts, then from 1. Not in an event-driven
   * world.
   */
  long step();

  /** The time of the event in hand, or in a time-stepped world the step. */
  double time();

  double x();

  double y();

  /** This entity's own stream, and the only source of randomness that a model may use. */
  RandomStream random();

  /** How far along x to go to reach this coordinate. */
  double dxTo(double x);

  /** How far along y to go to reach this coordinate. */
  double dyTo(double y);

  default double distanceTo(double x, double y) {
    double dx = dxTo(x);
    double dy = dyTo(y);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Jumps to a point, which wraps around a torus and stops at the edge of a plane. */
  void moveTo(double x, double y);

  default void moveBy(double dx, double dy) {
    moveTo(x() + dx, y() + dy);
  }

  /** Goes straight toward a point, at most this far, and tells whether it has arrived. */
  default boolean moveToward(double x, double y, double distance) {
    double remaining = distanceTo(x, y);
    if (remaining <= distance) {
      moveTo(x, y);
      return true;
    }
    double fraction = distance / remaining;
    moveBy(dxTo(x) * fraction, dyTo(y) * fraction);
    return false;
  }

  /**
   * Sends to one entity, wherever it is. A message to an id that is not alive is dropped. In an
   * event-driven world it takes the lookahead to arrive.
   */
  void send(long id, Object message);

  /**
   * In an event-driven world, sends with a delay. To another entity, that is at least the
   * lookahead.
   */
  void sendAfter(double delay, long id, Object message);

  /**
   * In an event-driven world, has this entity receive the message after any delay. Returns the
   * timer's number.
   */
  long setTimer(double delay, Object message);

  /** Does nothing if the timer has gone off, or has been cancelled before. */
  void cancelTimer(long timer);

  /**
   * Sends to every other entity that ends this step within range, inclusive, of where this one is
   * now.
   */
  void broadcast(double range, Object message);

  /**
   * Sends to the other entity that ends this step nearest to where this one is now. The lowest id
   * wins a tie.
   */
  void sendToNearest(Object message);

  /**
   * Adds a copy of an entity at this position, and returns its id. The child starts at the end of
   * this step, in time to be reached by this step's messages. In an event-driven world it starts
   * after the lookahead.
   */
  long spawn(Entity<?> child);

  /** Leaves the world when this call returns. What the entity has sent is still delivered. */
  void die();
}
