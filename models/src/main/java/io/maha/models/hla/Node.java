package io.maha.models.hla;

import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.model.Self;
import java.util.TreeMap;

/** A router, which may also run the RTI or a federate. */
final class Node implements Entity<Signal> {
  /** What runs on a node. */
  sealed interface Program permits Rti, Federate {
    void start(Self self, Node node);

    void update(Self self, Node node, Signal.Packet packet, Signal.Update update);

    void serve(Self self, Node node, int peer, Signal.Service service);
  }

  private final HlaFederation model;
  private final Program program;
  private final TreeMap<Integer, Port> ports = new TreeMap<>();
  private final TreeMap<Integer, Connection> connections = new TreeMap<>();

  Node(HlaFederation model, int id) {
    this.model = model;
    // A federate with no role does nothing, which leaves a plain router.
    program = id == model.network().rti ? new Rti(model) : new Federate(model);
  }

  @Override
  public void start(Self self) {
    program.start(self, this);
  }

  @Override
  public void receive(Self self, Signal signal, Origin origin) {
    if (signal instanceof Signal.Packet packet) {
      if (packet.to() == self.id()) {
        accept(self, packet);
      } else {
        forward(self, packet);
      }
    } else if (signal instanceof Signal.Timeout timeout) {
      connectionTo(timeout.peer()).timedOut(self, this);
    } else {
      ((Federate) program).wake(self, this, signal);
    }
  }

  private void accept(Self self, Signal.Packet packet) {
    if (packet.content() instanceof Signal.Update update) {
      program.update(self, this, packet, update);
    } else if (packet.content() instanceof Signal.Segment segment) {
      connectionTo(packet.from())
          .receive(self, this, segment)
          .ifPresent(service -> program.serve(self, this, packet.from(), service));
    } else if (packet.content() instanceof Signal.Acknowledgement acknowledgement) {
      connectionTo(packet.from()).acknowledged(self, this, acknowledgement.nextExpected());
    }
  }

  /** Sends a packet that may be lost. */
  void emit(Self self, int to, double bytes, Signal.Content content) {
    forward(self, new Signal.Packet((int) self.id(), to, bytes, content));
  }

  void sendReliably(Self self, int to, Signal.Service service) {
    connectionTo(to).send(self, this, service);
  }

  private void forward(Self self, Signal.Packet packet) {
    int hop = model.network().nextHop((int) self.id(), packet.to());
    ports.computeIfAbsent(hop, next -> new Port(model, next)).offer(self, packet);
  }

  private Connection connectionTo(int peer) {
    return connections.computeIfAbsent(peer, other -> new Connection(model, other));
  }

  @Override
  public void finish(Self self) {
    ports.values().forEach(port -> port.finish(self));
    if (program instanceof Federate federate) {
      federate.finish(self);
    }
  }
}
