package io.maha.models.games;

import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.model.Self;
import java.util.LinkedHashMap;

/** Serves moves one after another, admits clients up to its capacity, and hands them over. */
final class Server implements Entity<Packet> {
  /** Far longer than a client can take to learn that it has moved. */
  private static final double FORWARDING_SECONDS = 10;

  private record Forwarding(long server, long timer) {}

  private final GameServers model;
  private final LinkedHashMap<Long, Forwarding> departed = new LinkedHashMap<>();
  private int clients;
  private double busyUntil;

  Server(GameServers model) {
    this.model = model;
  }

  @Override
  public void receive(Self self, Packet packet, Origin origin) {
    if (packet instanceof Packet.Move move) {
      serve(self, move);
    } else if (packet instanceof Packet.Reply reply) {
      send(self, 0, reply.client(), reply);
    } else if (packet instanceof Packet.Ping ping) {
      send(self, 0, ping.client(), new Packet.Pong(ping.sentAt()));
    } else if (packet instanceof Packet.Admit admit) {
      consider(self, admit);
    } else if (packet instanceof Packet.Verdict verdict) {
      release(self, verdict);
    } else if (packet instanceof Packet.Forget forget) {
      departed.remove(forget.client());
    }
  }

  private void serve(Self self, Packet.Move move) {
    Forwarding forwarding = departed.get(move.client().id());
    if (forwarding != null && move.via() == Client.NO_SERVER) {
      model.forwarded.increment();
      Host next = model.internet.server(forwarding.server());
      send(self, 0, next, new Packet.Move(move.client(), move.sentAt(), self.id()));
    } else {
      double delay = work(self, self.random().exponential(model.serviceMillis));
      send(
          self,
          delay,
          backTo(move.client(), move.via()),
          new Packet.Reply(move.client(), move.sentAt()));
    }
  }

  private void consider(Self self, Packet.Admit admit) {
    if (admit.server() != self.id()) {
      model.internet.send(
          self,
          work(self, model.handoverMillis),
          model.internet.server(self.id()),
          model.internet.server(admit.server()),
          Internet.CLIENT_STATE_BYTES,
          admit);
      return;
    }
    boolean admitted = clients < model.capacity;
    if (admitted) {
      clients++;
      stopForwarding(self, admit.client());
    } else {
      model.refusals.increment();
    }
    send(
        self,
        admitted ? work(self, model.handoverMillis) : 0,
        backTo(admit.client(), admit.via()),
        new Packet.Verdict(admit.client(), self.id(), admitted));
  }

  private void release(Self self, Packet.Verdict verdict) {
    if (verdict.admitted()) {
      clients--;
      long timer = self.setTimer(FORWARDING_SECONDS, new Packet.Forget(verdict.client().id()));
      departed.put(verdict.client().id(), new Forwarding(verdict.server(), timer));
    }
    send(self, 0, verdict.client(), verdict);
  }

  private void stopForwarding(Self self, Host client) {
    Forwarding forwarding = departed.remove(client.id());
    if (forwarding != null) {
      self.cancelTimer(forwarding.timer());
    }
  }

  private Host backTo(Host client, long via) {
    return via == Client.NO_SERVER ? client : model.internet.server(via);
  }

  /** Queues work for the processor, and returns how long it is until that is done. */
  private double work(Self self, double millis) {
    busyUntil = Math.max(busyUntil, self.time()) + millis / 1e3;
    return busyUntil - self.time();
  }

  private void send(Self self, double after, Host to, Packet packet) {
    Host here = model.internet.server(self.id());
    model.internet.send(self, after, here, to, Internet.MOVE_BYTES, packet);
  }
}
