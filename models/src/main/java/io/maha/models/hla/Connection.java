package io.maha.models.hla;

import io.maha.model.Self;
import java.util.ArrayDeque;
import java.util.Optional;

/** One end of a reliable, ordered connection: go-back-N, with a time-out that doubles. */
final class Connection {
  private static final int WINDOW = 16;
  private static final double LEAST_TIMEOUT_SECONDS = 0.2;
  private static final int MAX_DOUBLINGS = 6;

  private final HlaFederation model;
  private final int peer;
  private final ArrayDeque<Signal.Segment> inFlight = new ArrayDeque<>();
  private final ArrayDeque<Signal.Segment> unsent = new ArrayDeque<>();
  private long nextNumber;
  private long nextExpected;
  private int doublings;
  private long timer = Self.NO_TIMER;

  Connection(HlaFederation model, int peer) {
    this.model = model;
    this.peer = peer;
  }

  void send(Self self, Node node, Signal.Service service) {
    unsent.addLast(new Signal.Segment(nextNumber++, service));
    fillWindow(self, node);
  }

  /** Acknowledges a segment, and returns its content if it is the next in order. */
  Optional<Signal.Service> receive(Self self, Node node, Signal.Segment segment) {
    boolean next = segment.number() == nextExpected;
    nextExpected += next ? 1 : 0;
    node.emit(self, peer, model.controlBytes, new Signal.Acknowledgement(nextExpected));
    return next ? Optional.of(segment.service()) : Optional.empty();
  }

  void acknowledged(Self self, Node node, long upTo) {
    if (inFlight.removeIf(segment -> segment.number() < upTo)) {
      doublings = 0;
      self.cancelTimer(timer);
      timer = Self.NO_TIMER;
      fillWindow(self, node);
    }
  }

  void timedOut(Self self, Node node) {
    model.retransmissions.add(inFlight.size());
    inFlight.forEach(segment -> transmit(self, node, segment));
    doublings = Math.min(doublings + 1, MAX_DOUBLINGS);
    startTimer(self);
  }

  private void fillWindow(Self self, Node node) {
    while (inFlight.size() < WINDOW && !unsent.isEmpty()) {
      inFlight.addLast(unsent.removeFirst());
      transmit(self, node, inFlight.getLast());
    }
    if (timer == Self.NO_TIMER && !inFlight.isEmpty()) {
      startTimer(self);
    }
  }

  private void transmit(Self self, Node node, Signal.Segment segment) {
    boolean large = segment.service() instanceof Signal.Interaction;
    node.emit(self, peer, large ? model.interactionBytes : model.controlBytes, segment);
  }

  private void startTimer(Self self) {
    int federate = peer == model.network().rti ? (int) self.id() : peer;
    double roundTrip = 2 * model.network().idleSeconds(federate, model.interactionBytes);
    double timeout = Math.max(LEAST_TIMEOUT_SECONDS, 2 * roundTrip) * (1 << doublings);
    // A little noise keeps connections that lost packets together from retrying together.
    timer = self.setTimer(timeout * self.random().uniform(1, 1.25), new Signal.Timeout(peer));
  }
}
