package io.maha.runtime.federation;

import io.maha.model.Publication;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * One member of a {@link Federation}, whose lock guards it. It both regulates and is constrained.
 */
public final class Federate {
  private static final int MAX_CLASSES = 10_000;

  final String name;
  final Ambassador ambassador;

  private final long id;
  private final double lookahead;
  private final double joinedAt;
  private final Set<String> published = new HashSet<>();
  private final Map<String, Region> subscribed = new HashMap<>();
  private final PriorityQueue<Stamped> inbox = new PriorityQueue<>(Stamped.ORDER);

  /** The time that it has, or has asked for. */
  private double time;

  private boolean advancing;
  private int serial;
  private OptionalLong holdingSince = OptionalLong.empty();

  Federate(String name, double lookahead, double time, Ambassador ambassador) {
    this.name = name;
    this.lookahead = lookahead;
    this.joinedAt = time;
    this.time = time;
    this.ambassador = ambassador;
    // From the name alone, so that ties do not depend on who joined first.
    id =
        ~(name.chars().asLongStream().reduce(1, (hash, next) -> 1_000_003 * hash + 2 * next) >>> 1);
  }

  /** It sends nothing before this time. */
  double bound() {
    return time + lookahead;
  }

  void publish(String className) {
    requireRoom(published.size());
    published.add(className);
  }

  void subscribe(String className, Region region) {
    requireRoom(subscribed.size());
    subscribed.put(className, region);
  }

  void unsubscribe(String className) {
    subscribed.remove(className);
  }

  private static void requireRoom(int classes) {
    if (classes >= MAX_CLASSES) {
      throw new IllegalArgumentException("a federate may use up to " + MAX_CLASSES + " classes");
    }
  }

  Stamped stamp(double at, Publication publication) {
    if (!published.contains(publication.className())) {
      throw new IllegalArgumentException(name + " does not publish " + publication.className());
    }
    if (!(at >= bound())) {
      throw new IllegalArgumentException(
          "%s sent for time %s, but its time and lookahead allow nothing before %s"
              .formatted(name, at, bound()));
    }
    return new Stamped(at, id, serial++, name, publication);
  }

  void requestAdvance(double to) {
    if (advancing) {
      throw new IllegalArgumentException(name + " already waits for time " + time);
    }
    if (!(to >= time)) {
      throw new IllegalArgumentException(name + " cannot go from time " + time + " to " + to);
    }
    time = to;
    advancing = true;
  }

  /** Subscriptions are matched on delivery, which is a point in the federate's own time. */
  void offer(Stamped message) {
    if (message.time() >= joinedAt && !message.federate().equals(name)) {
      inbox.add(message);
    }
  }

  /** Delivers and grants what it may, given that nothing more will come before a time. */
  void serve(double passed) {
    if (advancing) {
      deliverUpTo(Math.min(time, Math.nextDown(passed)));
      if (time < passed) {
        advancing = false;
        ambassador.grant(time);
      }
    }
  }

  void deliverUpTo(double last) {
    while (!inbox.isEmpty() && inbox.element().time() <= last) {
      Stamped message = inbox.remove();
      Publication publication = message.publication();
      Region region = subscribed.get(publication.className());
      if (region != null && region.contains(publication.x(), publication.y())) {
        ambassador.deliver(message);
      }
    }
  }

  /** Whether the simulation must wait at this horizon, for a request or for messages to be read. */
  boolean holds(double horizon) {
    boolean holds = bound() <= horizon || !ambassador.isReady();
    if (holds != holdingSince.isPresent()) {
      holdingSince = holds ? OptionalLong.of(System.nanoTime()) : OptionalLong.empty();
    }
    return holds;
  }

  long nanosHolding() {
    return holdingSince.isPresent() ? System.nanoTime() - holdingSince.getAsLong() : 0;
  }
}
