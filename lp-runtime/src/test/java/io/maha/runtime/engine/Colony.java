package io.maha.runtime.engine;

import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.RandomStream;
import io.maha.model.Self;
import io.maha.model.Statistic;
import io.maha.model.World;
import java.util.ArrayDeque;

/**
 * Uses the whole model API, and is chaotic: one message lost, doubled, late or out of order changes
 * what its receiver does next. The stored checkpoint sample depends on these classes as they are.
 */
public final class Colony implements Model {
  private final int entities;
  private final boolean torus;
  private final Counter born = new Counter();
  private final Counter died = new Counter();
  private final Counter letters = new Counter();
  private final Statistic distance = new Statistic();

  public Colony(int entities, boolean torus) {
    this.entities = entities;
    this.torus = torus;
  }

  @Override
  public World world() {
    double side = 10 * Math.sqrt(entities);
    World world = torus ? World.torus(1.3 * side, side) : World.plane(side, 1.3 * side);
    return world.withRange(12).populate(entities, Ant::new);
  }

  sealed interface Signal {}

  record Scent(long mood) implements Signal {}

  record Letter(long mood, int hops) implements Signal {}

  /** Mutable on purpose: both the sender and the receivers change it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Parcel(long[] contents) implements Signal {}

  final class Ant implements Entity<Signal> {
    long mood;
    final ArrayDeque<Long> friends = new ArrayDeque<>();
    final long[] store = new long[2];

    Ant(long mood) {
      this.mood = mood;
    }

    @Override
    public void start(Self self) {
      self.broadcast(12, new Scent(mood));
    }

    @Override
    public void receive(Self self, Signal signal, Origin origin) {
      distance.record(origin.distance());
      feel(origin.sender() + Double.doubleToLongBits(origin.dx()));
      if (signal instanceof Scent scent) {
        feel(scent.mood());
        friends.add(origin.sender());
      } else if (signal instanceof Letter letter) {
        letters.increment();
        feel(letter.mood());
        if (letter.hops() > 0) {
          self.send(origin.sender(), new Letter(mood, letter.hops() - 1));
        }
      } else if (signal instanceof Parcel parcel) {
        feel(parcel.contents()[0]++);
        self.moveBy(origin.dx() / 8, origin.dy() / 8);
      }
      if (mood % 1500 == 0) {
        died.increment();
        self.die();
      }
    }

    @Override
    public void step(Self self) {
      RandomStream random = self.random();
      int choice = Math.floorMod(mood + random.nextLong(), 100);
      while (friends.size() > 3) {
        friends.remove();
      }
      if (choice < 40) {
        self.broadcast(choice < 2 ? 45 : 12, new Scent(mood));
      } else if (choice < 60 && !friends.isEmpty()) {
        self.send(friends.peek(), new Letter(mood, 1));
        self.send(friends.peek(), new Letter(~mood, 0));
      } else if (choice < 65) {
        self.send(random.nextInt(entities), new Letter(mood, 2));
      } else if (choice < 75) {
        self.sendToNearest(new Letter(mood, 1));
      } else if (choice < 85) {
        self.broadcast(12, new Parcel(store));
        store[0] = mood;
      } else if (choice < 87) {
        born.increment();
        self.send(self.spawn(new Ant(mood)), new Letter(mood, 1));
      } else if (choice < 89) {
        died.increment();
        self.die();
      } else if (choice < 91) {
        self.moveBy(random.gaussian(0, 200), random.gaussian(0, 200));
      }
      if (choice % 2 == 0) {
        self.moveBy(random.uniform(-3, 3), random.uniform(-3, 3));
      }
    }

    private void feel(long value) {
      mood = Long.rotateLeft(mood * 0x9E3779B97F4A7C15L, 29) + value + 1;
    }
  }
}
