package io.maha.models;

import io.maha.model.Blob;
import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.ParameterException;
import io.maha.model.RandomStream;
import io.maha.model.Self;
import io.maha.model.World;

/** Mobile hosts that ping their neighbours: the workload of the GAIA, ARTÌS and MAHA papers. */
public final class Manet implements Model {
  private static final int MAX_BYTES = 64 << 20;

  // Bononi, D'Angelo and Donatiello 2003, section 4.1.
  private static final double GAIA_MEAN_EPOCH = 10;
  private static final double GAIA_SLOW_SPEED = 25;
  private static final double GAIA_FAST_SPEED = 100;

  // D'Angelo 2005, section 4.5.1.
  private static final double THESIS_MEAN_EPOCH = 2;

  /** How hosts move. */
  public enum Mobility {
    RANDOM_WAYPOINT,
    GAIA_SLOW,
    GAIA_FAST,
    RANDOM_MOBILITY
  }

  /** Whom a ping goes to. */
  public enum Traffic {
    BROADCAST,
    NEAREST
  }

  /** The shape of the area. */
  public enum Area {
    TORUS,
    PLANE
  }

  @Parameter(help = "Number of hosts", min = 1, max = 1e10)
  public long entities = 10_000;

  @Parameter(help = "Side of the square area", min = 1e-3, max = 1e12)
  public double side = 10_000;

  @Parameter(help = "Whether the area's opposite edges are joined")
  public Area area = Area.TORUS;

  @Parameter(help = "How far a broadcast reaches", min = 0, max = 1e13)
  public double range = 250;

  @Parameter(help = "How hosts move; GAIA's variants have their own speeds, up to 25 and 100")
  public Mobility mobility = Mobility.RANDOM_WAYPOINT;

  @Parameter(help = "Distance per step; for random-mobility, the greatest", min = 0, max = 1e13)
  public double speed = 11;

  @Parameter(
      help = "For random-waypoint: each leg's speed is drawn from speed minus this to speed",
      min = 0)
  public double speedSpread = 0;

  @Parameter(help = "Whether a ping goes to all hosts in range, or to the nearest at any distance")
  public Traffic traffic = Traffic.BROADCAST;

  @Parameter(help = "Chance that a host pings in a step", min = 0, max = 1)
  public double sendProbability = 0.5;

  @Parameter(help = "Payload of a ping", min = 0, max = MAX_BYTES)
  public int messageBytes = 1;

  @Parameter(
      help = "Padding in a host's state, which travels when it migrates",
      min = 0,
      max = MAX_BYTES)
  public int stateBytes = 100;

  private final Counter sent = new Counter();
  private final Counter received = new Counter();
  private Blob ping = Blob.zeros(0);

  @Override
  public String description() {
    return "Mobile hosts that ping their neighbours, as in the GAIA, ARTIS and MAHA papers";
  }

  @Override
  public World world() {
    if (speedSpread > speed) {
      throw new ParameterException("speedSpread", "must not exceed speed, which is " + speed);
    }
    ping = Blob.zeros(messageBytes);
    World world = area == Area.TORUS ? World.torus(side, side) : World.plane(side, side);
    return world
        .withRange(traffic == Traffic.BROADCAST ? range : 0)
        .withFootprint(stateBytes, messageBytes, sendProbability)
        .populate(entities, id -> host());
  }

  private Host host() {
    return mobility == Mobility.RANDOM_WAYPOINT ? new WaypointHost() : new EpochHost();
  }

  private abstract class Host implements Entity<Blob> {
    final Blob padding = Blob.zeros(stateBytes);

    /** A hash of who was heard and in what order, so that the digest covers every delivery. */
    long heard;

    abstract void move(Self self);

    @Override
    public void receive(Self self, Blob message, Origin origin) {
      heard = 31 * heard + origin.sender() + 1;
      received.increment();
    }

    @Override
    public void step(Self self) {
      move(self);
      if (self.random().chance(sendProbability)) {
        sent.increment();
        if (traffic == Traffic.BROADCAST) {
          self.broadcast(range, ping);
        } else {
          self.sendToNearest(ping);
        }
      }
    }
  }

  /** Goes straight to one random point after another, without a pause. */
  private final class WaypointHost extends Host {
    double goalX;
    double goalY;
    double legSpeed;

    @Override
    public void start(Self self) {
      chooseLeg(self.random());
    }

    @Override
    void move(Self self) {
      if (self.moveToward(goalX, goalY, legSpeed)) {
        chooseLeg(self.random());
      }
    }

    private void chooseLeg(RandomStream random) {
      goalX = random.uniform(0, side);
      goalY = random.uniform(0, side);
      legSpeed = random.uniform(speed - speedSpread, speed);
    }
  }

  /** Swings between resting and going straight, in epochs of geometric length. */
  private final class EpochHost extends Host {
    boolean moving;
    double velocityX;
    double velocityY;

    @Override
    public void start(Self self) {
      if (self.random().chance(0.5)) {
        switchEpoch(self.random());
      }
    }

    @Override
    void move(Self self) {
      double meanEpoch = mobility == Mobility.RANDOM_MOBILITY ? THESIS_MEAN_EPOCH : GAIA_MEAN_EPOCH;
      if (self.random().chance(1 / meanEpoch)) {
        switchEpoch(self.random());
      }
      if (moving) {
        self.moveBy(velocityX, velocityY);
      }
    }

    private void switchEpoch(RandomStream random) {
      moving = !moving;
      if (moving) {
        double heading = random.angle();
        double pace = random.uniform(0, topSpeed());
        velocityX = pace * StrictMath.cos(heading);
        velocityY = pace * StrictMath.sin(heading);
      }
    }

    private double topSpeed() {
      return switch (mobility) {
        case GAIA_SLOW -> GAIA_SLOW_SPEED;
        case GAIA_FAST -> GAIA_FAST_SPEED;
        case RANDOM_WAYPOINT, RANDOM_MOBILITY -> speed;
      };
    }
  }
}
