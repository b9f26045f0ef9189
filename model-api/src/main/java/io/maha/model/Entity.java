package io.maha.model;

/**
 * One simulated thing. Its state is its fields, which the engine carries wherever the entity runs.
 *
 * <p>A field may hold a primitive or its box, a string, an enum, a {@link Blob}, an array, a record
 * or plain class of such values, an {@code ArrayList}, {@code ArrayDeque}, {@code LinkedHashSet},
 * {@code LinkedHashMap}, a naturally ordered {@code TreeSet} or {@code TreeMap}, or the model
 * itself. State is a tree: no mutable object may be reachable twice, or from two entities.
 *
 * <p>One thread at a time calls an entity. {@link Self} and {@link Origin} are valid only during
 * the call. An exception fails the run, naming the entity and the step.
 *
 * @param <M> what this entity receives; a sealed interface where a model has several messages
 */
public interface Entity<M> {
  /** Called once: at step 0 for the first population, else in the step that spawned the entity. */
  default void start(Self self) {}

  /**
   * Called at the start of a step for each message of the step before, or in an event-driven world
   * at the time of each message and timer. The order is the same on every layout, and keeps the
   * order of what one sender addressed to this entity's id for one time.
   */
  default void receive(Self self, M message, Origin origin) {}

  /**
   * Called once in each step, after the entity has received its messages. Never in an event-driven
   * world.
   */
  default void step(Self self) {}

  /** Called at the end of the run, to record metrics. Nothing that it sends is delivered. */
  default void finish(Self self) {}
}
