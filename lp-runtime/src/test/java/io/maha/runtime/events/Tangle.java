package io.maha.runtime.events;

import io.maha.model.Breakdown;
import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.model.Statistic;
import io.maha.model.World;
import java.util.ArrayList;

/**
 * Uses all that events offer, with many ties, and turns any change of order into another digest.
 */
final class Tangle implements Model {
  private final int entities;
  private final double lookahead;
  private final Counter born = new Counter();
  private final Counter died = new Counter();
  private final Counter alarms = new Counter();
  private final Statistic gaps = new Statistic();
  private final Breakdown lastHeard = new Breakdown();

  Tangle(int entities, double lookahead) {
    this.entities = entities;
    this.lookahead = lookahead;
  }

  @Override
  public World world() {
    return World.torus(10, 10).eventDriven(lookahead).populate(entities, id -> new Knot(false));
  }

  private final class Knot implements Entity<long[]> {
    final ArrayList<Long> children = new ArrayList<>();
    final boolean mortal;
    long hash;
    long alarm;
    double heardAt;

    Knot(boolean mortal) {
      this.mortal = mortal;
    }

    @Override
    public void start(Self self) {
      born.add(mortal ? 1 : 0);
      self.cancelTimer(self.setTimer(1, new long[] {-1}));
      if (!mortal) {
        self.setTimer(self.random().nextInt(3), new long[] {0});
      }
    }

    @Override
    public void receive(Self self, long[] message, Origin origin) {
      if (self.time() < heardAt) {
        throw new IllegalStateException("an event came from the past");
      }
      gaps.record(self.time() - heardAt);
      heardAt = self.time();
      hash = 31 * hash + origin.sender() + message[0] + Double.hashCode(origin.dx());
      self.moveBy(1, 0.5);
      // Changing a message must not show in an event that is handled again.
      boolean token = message[0]++ >= 0;
      alarms.add(token ? 0 : 1);
      if (mortal && self.random().chance(0.4)) {
        died.increment();
        self.die();
      } else if (token && !mortal) {
        act(self, message);
      }
    }

    private void act(Self self, long[] token) {
      long partner = (self.id() + 7L * self.random().nextInt(3)) % entities;
      self.sendAfter(lookahead + self.random().nextInt(3) * 0.5, partner, token);
      if ((hash & 1) == 0) {
        self.cancelTimer(alarm);
        alarm = self.setTimer(self.random().nextInt(5) * 0.5, new long[] {-1});
      }
      if ((hash & 30) == 0) {
        children.add(self.spawn(new Knot(true)));
      }
      if (!children.isEmpty()) {
        self.send(children.get(self.random().nextInt(children.size())), token);
      }
    }

    @Override
    public void finish(Self self) {
      lastHeard.record(mortal ? "mortal" : "first", heardAt);
    }
  }
}
