package io.maha.runtime.events;

/** The entities of an LP, as a synchroniser sees them. */
public interface Actors {
  /**
   * Hands an event to its entity, and returns whether that was alive.
   *
   * @throws io.maha.runtime.RunFailure if the entity throws
   */
  boolean handle(Event event);

  /** What the entities have sent, set and cancelled. The synchroniser empties it. */
  EventList emitted();

  /**
   * Notes all that an event's entity is, or that there is none, and returns what brings that back.
   */
  Runnable save(Event event);

  /** The event was handled, and will not be undone. An entity's events come here in their order. */
  void committed(Event event);
}
