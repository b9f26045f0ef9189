package io.maha.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The space of a simulation and its first population. Immutable: each method returns a copy. */
public final class World {
  /** The greatest width or height. Below it, squared distances cannot overflow. */
  public static final double MAX_SIDE = 1e15;

  /** The least width or height. */
  public static final double MIN_SIDE = 1e-9;

  /** The shape of the space. */
  public enum Shape {
    TORUS,
    PLANE,
    /** No geometry: every entity is at the origin. */
    NONE
  }

  /** Entities with consecutive ids. The factory is given the id. */
  public record Population(long count, LongFunction<? extends Entity<?>> factory) {}

  /**
   * What one entity is expected to cost.
   *
   * @param stateBytes the size of its state, beyond a few plain fields
   * @param messageBytes the size of one message
   * @param sendsPerStep how many messages it sends in a step, or has under way if it is
   *     event-driven
   */
  public record Footprint(long stateBytes, long messageBytes, double sendsPerStep) {}

  private record Events(boolean declared, double lookahead, Map<String, List<Long>> subscribers) {
    static final Events NONE = new Events(false, 0, Map.of());
  }

  private final Shape shape;
  private final double width;
  private final double height;
  private final double range;
  private final List<Population> populations;
  private final Footprint footprint;
  private final Supplier<Graph> graph;
  private final Events events;

  private World(
      Shape shape,
      double width,
      double height,
      double range,
      List<Population> populations,
      Footprint footprint,
      Supplier<Graph> graph,
      Events events) {
    this.shape = shape;
    this.width = width;
    this.height = height;
    this.range = range;
    this.populations = List.copyOf(populations);
    this.footprint = footprint;
    this.graph = graph;
    this.events = events;
  }

  /** A rectangle whose opposite edges are joined. Entities start at uniformly random points. */
  public static World torus(double width, double height) {
    return empty(Shape.TORUS, width, height);
  }

  /** A rectangle that includes its edges. Entities start at uniformly random points. */
  public static World plane(double width, double height) {
    return empty(Shape.PLANE, width, height);
  }

  /** A world whose entities know each other only by id. */
  public static World withoutSpace() {
    return empty(Shape.NONE, 1, 1);
  }

  private static World empty(Shape shape, double width, double height) {
    if (!(Math.min(width, height) >= MIN_SIDE && Math.max(width, height) <= MAX_SIDE)) {
      throw new IllegalArgumentException(
          "a world's sides must be from "
              + MIN_SIDE
              + " to "
              + MAX_SIDE
              + ", but are "
              + width
              + " and "
              + height);
    }
    return new World(
        shape, width, height, 0, List.of(), new Footprint(0, 0, 1), () -> Graph.EMPTY, Events.NONE);
  }

  /** Adds entities, whose ids follow those added before. */
  public World populate(long count, LongFunction<? extends Entity<?>> factory) {
    if (count < 0) {
      throw new IllegalArgumentException("a population cannot have " + count + " entities");
    }
    List<Population> all = new ArrayList<>(populations);
    all.add(new Population(count, factory));
    return new World(shape, width, height, range, all, footprint, graph, events);
  }

  /** Hints at the usual broadcast range, for speed. Any range works, with or without the hint. */
  public World withRange(double range) {
    if (!(range >= 0)) {
      throw new IllegalArgumentException("a range cannot be " + range);
    }
    return new World(shape, width, height, range, populations, footprint, graph, events);
  }

  /** Hints at sizes, so that pods get enough memory and a run that cannot fit is refused early. */
  public World withFootprint(long stateBytes, long messageBytes, double sendsPerStep) {
    Footprint expected = new Footprint(stateBytes, messageBytes, sendsPerStep);
    return new World(shape, width, height, range, populations, expected, graph, events);
  }

  /** Says who talks to whom, for {@code placement: graph}. Vertex i is the entity with id i. */
  public World withGraph(Graph graph) {
    return withGraph(() -> graph);
  }

  /** The same, for a graph that is costly to make and that validating a spec does not need. */
  public World withGraph(Supplier<Graph> graph) {
    return new World(shape, width, height, range, populations, footprint, graph, events);
  }

  /**
   * Lets time go from event to event, instead of in steps.
   *
   * @param lookahead the least delay from one entity to another; the larger, the faster on many LPs
   */
  public World eventDriven(double lookahead) {
    if (!(lookahead >= 0 && Double.isFinite(lookahead))) {
      throw new IllegalArgumentException("a lookahead cannot be " + lookahead);
    }
    return with(new Events(true, lookahead, events.subscribers));
  }

  /** Has these entities receive each {@link Publication} of a class that outside federates send. */
  public World subscribe(String className, long... ids) {
    Map<String, List<Long>> subscribers = new HashMap<>(events.subscribers);
    subscribers.put(
        className,
        Stream.concat(subscribersOf(className).stream(), Arrays.stream(ids).boxed())
            .distinct()
            .toList());
    return with(new Events(events.declared, events.lookahead, subscribers));
  }

  private World with(Events changed) {
    return new World(shape, width, height, range, populations, footprint, graph, changed);
  }

  public boolean isEventDriven() {
    return events.declared;
  }

  public double lookahead() {
    return events.lookahead;
  }

  public List<Long> subscribersOf(String className) {
    return events.subscribers.getOrDefault(className, List.of());
  }

  public Shape shape() {
    return shape;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** The usual broadcast range, or 0 if the model gave none. */
  public double range() {
    return range;
  }

  public List<Population> populations() {
    return populations;
  }

  public Footprint footprint() {
    return footprint;
  }

  /** Who talks to whom, or the empty graph. This call may have to make it. */
  public Graph graph() {
    return graph.get();
  }

  /** The size of the first population. */
  public long entities() {
    return populations.stream().mapToLong(Population::count).sum();
  }
}
