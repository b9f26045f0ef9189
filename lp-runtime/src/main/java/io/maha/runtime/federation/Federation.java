package io.maha.runtime.federation;

import io.maha.model.Publication;
import io.maha.runtime.RunFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Keeps federates and the simulation out of each other's past. The simulation may go as far as
 * every federate's time plus lookahead, and a federate is granted a time once the simulation has
 * passed it.
 *
 * <p>Federates call from any thread. A call that breaks a rule throws an {@link
 * IllegalArgumentException} and changes nothing.
 */
public final class Federation {
  private static final int MAX_FEDERATES = 256;
  private static final int MAX_NAME = 200;
  private static final int MAX_PENDING = 100_000;

  /** LP 0 waits only this long at a time, so that the LPs notice a stop or a failure. */
  private static final long TURN_MILLIS = 50;

  /**
   * The spec's {@code federation}.
   *
   * @param expected how many must have joined before time starts
   * @param patience how long they may take to, and how long one may hold the run up
   */
  public record Settings(int expected, Duration patience, double endTime) {}

  /**
   * What the simulation may do next.
   *
   * @param horizon it may handle the events before this time
   * @param due what federates have sent for the stretch up to there
   */
  record Turn(double horizon, List<Stamped> due) {}

  private final Settings settings;
  private final Consumer<String> warnings;
  private final Map<String, Federate> members = new LinkedHashMap<>();
  private final PriorityQueue<Stamped> pending = new PriorityQueue<>(Stamped.ORDER);
  private boolean open;
  private boolean started;
  private boolean closed;
  private long openedAt;

  /** The simulation has handled, or is handling, what lies before this time. */
  private double horizon;

  /** Everything before this time has been offered to the federates. */
  private double passed;

  public Federation(Settings settings, Consumer<String> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  /** Waits for the run to start or resume, since only then is the time to join at known. */
  public synchronized Federate join(String name, double lookahead, Ambassador ambassador) {
    require(
        !name.isBlank()
            && name.length() <= MAX_NAME
            && name.chars().noneMatch(Character::isISOControl),
        "a name is one line of 1 to " + MAX_NAME + " characters");
    require(
        settings.endTime() + lookahead > settings.endTime(),
        "a lookahead must be above 0, but is " + lookahead);
    while (!open && !closed) {
      pause();
    }
    require(!closed, "the run is over");
    require(!members.containsKey(name), name + " has joined already");
    require(members.size() < MAX_FEDERATES, "a run takes up to " + MAX_FEDERATES + " federates");
    Federate federate = new Federate(name, lookahead, horizon, ambassador);
    members.put(name, federate);
    started |= members.size() >= settings.expected();
    ambassador.joined(horizon, settings.endTime());
    notifyAll();
    return federate;
  }

  /** Ends a membership, unless it has ended. What the federate has sent is still delivered. */
  public synchronized void dismiss(Federate federate, String reason) {
    if (members.remove(federate.name, federate)) {
      federate.ambassador.dismissed(reason);
      if (!reason.isEmpty() && !closed) {
        warnings.accept("the run goes on without the federate " + federate.name + ": " + reason);
      }
      notifyAll();
    }
  }

  public synchronized void publish(Federate federate, String className) {
    federate.publish(className);
  }

  public synchronized void subscribe(Federate federate, String className, Region region) {
    federate.subscribe(className, region);
  }

  public synchronized void unsubscribe(Federate federate, String className) {
    federate.unsubscribe(className);
  }

  public synchronized void send(Federate federate, double time, Publication publication) {
    require(pending.size() < MAX_PENDING, MAX_PENDING + " messages already wait for their time");
    // One that has been dismissed no longer holds the horizon back, so its message could be late.
    if (isMember(federate)) {
      pending.add(federate.stamp(time, publication));
    }
  }

  public synchronized void requestAdvance(Federate federate, double time) {
    if (isMember(federate)) {
      federate.requestAdvance(time);
      federate.serve(passed);
      notifyAll();
    }
  }

  /** Dismisses everyone. With no reason, the run has ended and they get what is left for them. */
  public synchronized void close(String reason) {
    closed = true;
    for (Federate federate : List.copyOf(members.values())) {
      if (reason.isEmpty()) {
        federate.deliverUpTo(Double.POSITIVE_INFINITY);
      }
      dismiss(federate, reason);
    }
    notifyAll();
  }

  synchronized void open(double time) {
    open = true;
    started = settings.expected() == 0;
    openedAt = System.nanoTime();
    horizon = time;
    passed = time;
    notifyAll();
  }

  /** The horizon stays where it was if the federates still hold it after a short wait. */
  synchronized Turn nextTurn(double limit) {
    if (isHeld()) {
      pause();
      if (isHeld()) {
        return new Turn(horizon, List.of());
      }
    }
    horizon = members.values().stream().mapToDouble(Federate::bound).reduce(limit, Math::min);
    List<Stamped> due = new ArrayList<>();
    while (!pending.isEmpty() && pending.element().time() < horizon) {
      due.add(pending.remove());
    }
    due.forEach(this::offer);
    return new Turn(horizon, due);
  }

  private boolean isHeld() {
    long patience = settings.patience().toNanos();
    String limit = settings.patience().toSeconds() + " s";
    if (!started && !closed) {
      if (System.nanoTime() - openedAt > patience) {
        throw new RunFailure(
            RunFailure.Kind.INFRASTRUCTURE,
            "only %d of %d federates joined within %s"
                .formatted(members.size(), settings.expected(), limit));
      }
      return true;
    }
    boolean held = false;
    for (Federate federate : List.copyOf(members.values())) {
      if (federate.holds(horizon) && federate.nanosHolding() > patience) {
        dismiss(federate, "it held the run up for " + limit);
      }
      held |= isMember(federate) && federate.holds(horizon);
    }
    return held;
  }

  synchronized void offer(Stamped message) {
    members.values().forEach(federate -> federate.offer(message));
  }

  /** The simulation has reached the horizon, and has offered all that it sent for earlier times. */
  synchronized void endTurn() {
    passed = horizon;
    List.copyOf(members.values()).forEach(federate -> federate.serve(passed));
  }

  private boolean isMember(Federate federate) {
    return federate.equals(members.get(federate.name));
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller looks again.
  private void pause() {
    try {
      wait(TURN_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure(RunFailure.Kind.INTERNAL, "the federation was interrupted", e);
    }
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
