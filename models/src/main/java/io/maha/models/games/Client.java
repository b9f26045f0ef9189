package io.maha.models.games;

import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.models.games.GameServers.ClientMigration;
import io.maha.models.games.Packet.Alarm;
import java.util.ArrayDeque;

/** A player. It starts on a random server, and may move to one that answers its pings sooner. */
final class Client implements Entity<Packet> {
  static final long NO_SERVER = -1;

  /** How long it waits for its own server's pong. */
  private static final double PROBE_PATIENCE_SECONDS = 2;

  private static final double USUAL_WEIGHT = 0.1;
  private static final double NOT_PROBING = -1;

  private final GameServers model;

  /** The servers that answered before its own, the fastest first. */
  private final ArrayDeque<Long> faster = new ArrayDeque<>();

  private Host host = new Host(0, 0, Line.FIBRE);
  private long server = NO_SERVER;
  private boolean migrating;
  private double probedAt = NOT_PROBING;
  private long probeTimer;
  private long decideTimer;
  private long moves;
  private double totalMillis;
  private double usualMillis;

  Client(GameServers model) {
    this.model = model;
  }

  @Override
  public void start(Self self) {
    host = new Host(self.id(), self.random().nextInt(model.areas), Line.ofClient(self.random()));
    join(self, self.random().nextInt(model.servers));
  }

  private void join(Self self, long candidate) {
    send(self, candidate, new Packet.Admit(host, candidate, NO_SERVER));
  }

  @Override
  public void receive(Self self, Packet packet, Origin origin) {
    if (packet instanceof Packet.Reply reply) {
      measure(self, 1e3 * (self.time() - reply.sentAt()));
    } else if (packet instanceof Packet.Pong pong && pong.sentAt() == probedAt) {
      hear(self, origin.sender());
    } else if (packet instanceof Packet.Verdict verdict) {
      follow(self, verdict);
    } else if (packet == Alarm.PLAY) {
      send(self, server, new Packet.Move(host, self.time(), NO_SERVER));
      awaitNextMove(self);
    } else if (packet == Alarm.PROBE) {
      probe(self);
    } else if (packet == Alarm.DECIDE) {
      decide(self);
    }
  }

  private void awaitNextMove(Self self) {
    self.setTimer(self.random().exponential(1 / model.requestsPerSecond), Alarm.PLAY);
  }

  private void measure(Self self, double millis) {
    model.playTime.record(millis);
    totalMillis += millis;
    boolean slow = moves > 0 && millis > model.earlyFactor * usualMillis;
    usualMillis = moves++ == 0 ? millis : usualMillis + USUAL_WEIGHT * (millis - usualMillis);
    if (slow && model.migration == ClientMigration.EARLY) {
      probe(self);
    }
  }

  private void probe(Self self) {
    self.cancelTimer(probeTimer);
    probeTimer = self.setTimer(model.probeSeconds, Alarm.PROBE);
    if (probedAt == NOT_PROBING && !migrating) {
      probedAt = self.time();
      decideTimer = self.setTimer(PROBE_PATIENCE_SECONDS, Alarm.DECIDE);
      for (int candidate = 0; candidate < model.servers; candidate++) {
        send(self, candidate, new Packet.Ping(host, probedAt));
      }
    }
  }

  private void hear(Self self, long answering) {
    if (answering == server) {
      decide(self);
    } else {
      faster.add(answering);
    }
  }

  private void decide(Self self) {
    self.cancelTimer(decideTimer);
    probedAt = NOT_PROBING;
    tryNextServer(self);
  }

  private void tryNextServer(Self self) {
    migrating = !faster.isEmpty();
    if (migrating) {
      send(self, server, new Packet.Admit(host, faster.remove(), server));
    }
  }

  private void follow(Self self, Packet.Verdict verdict) {
    if (!verdict.admitted() && server == NO_SERVER) {
      join(self, (verdict.server() + 1) % model.servers);
    } else if (!verdict.admitted()) {
      tryNextServer(self);
    } else if (server == NO_SERVER) {
      server = verdict.server();
      awaitNextMove(self);
      if (model.migration != ClientMigration.NONE) {
        probeTimer = self.setTimer(self.random().uniform(0, model.probeSeconds), Alarm.PROBE);
      }
    } else {
      server = verdict.server();
      model.clientMigrations.increment();
      faster.clear();
      migrating = false;
    }
  }

  private void send(Self self, long to, Packet packet) {
    model.internet.send(self, 0, host, model.internet.server(to), Internet.MOVE_BYTES, packet);
  }

  @Override
  public void finish(Self self) {
    if (moves > 0) {
      model.clientPlayTime.record(totalMillis / (double) moves);
    }
  }
}
