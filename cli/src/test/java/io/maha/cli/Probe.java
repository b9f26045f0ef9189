package io.maha.cli;

import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.Self;
import io.maha.model.World;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** Fast, heavy hosts that migrate in every epoch, and one more entity that tests can steer. */
public final class Probe implements Model {
  static final int HOSTS = 1500;

  /** While the file that this property names exists, each step from {@link #slowFrom} crawls. */
  static final String BRAKE = "probe.brake";

  private static final double SIDE = 4000;
  private static final double RANGE = 250;
  private static final double SPEED = 40;

  @Parameter(help = "The step in which the probe throws")
  long failAt = -1;

  @Parameter(help = "The first step that the brake acts on, so that a run cannot outrun a test")
  long slowFrom = 0;

  private final Counter received = new Counter();

  @Override
  public World world() {

    return World.torus(SIDE, SIDE)
        .withRange(RANGE)
        .populate(HOSTS, id -> new Host())
        .populate(1, id -> new Steered());
  }

  private final class Host implements Entity<Long> {
    final long[] history = new long[256];
    double goalX;
    double goalY;

    @Override
    public void receive(Self self, Long message, Origin origin) {
      received.increment();
      int slot = (int) (self.step() % history.length);
      history[slot] = 31 * history[slot] + message;
    }

    @Override
    public void step(Self self) {
      if (self.step() == 1 || self.moveToward(goalX, goalY, SPEED)) {
        goalX = self.random().uniform(0, SIDE);
        goalY = self.random().uniform(0, SIDE);
      }
      self.broadcast(RANGE, self.random().nextLong());
      if (self.random().chance(0.1)) {
        self.send(self.random().nextInt(HOSTS), self.id());
      }
    }
  }

  private final class Steered implements Entity<Object> {
    @Override
    public void step(Self self) {
      if (self.step() == 1) {
        System.out.println("the probe prints");
      }
      if (self.step() == failAt) {
        throw new IllegalStateException("the probe gives up");
      }
      if (self.step() >= slowFrom && Files.exists(Path.of(System.getProperty(BRAKE)))) {
        LockSupport.parkNanos(300_000_000);
      }
    }
  }
}
