package io.maha.models;

import io.maha.model.Blob;
import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Parameter;
import io.maha.model.ParameterException;
import io.maha.model.Statistic;
import io.maha.model.Trace;
import io.maha.model.World;
import java.util.LinkedHashMap;
import java.util.Map;

/** Mobile hosts that ping their neighbours: the workload of the GAIA, ARTÌS and MAHA papers. */
public final class Manet implements Model {
  private static final int MAX_BYTES = 64 << 20;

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

  /** What a trace's x and y are. */
  public enum Coordinates {
    AUTO,
    METRES,
    DEGREES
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

  @Parameter(help = "A mobility trace, which replaces entities, side, area, mobility and speed")
  public Trace trace = Trace.EMPTY;

  @Parameter(help = "How much of a trace's time a step takes", min = 1e-9, max = 1e12)
  public double secondsPerStep = 1;

  @Parameter(help = "How much of the trace's start to leave out", min = 0, max = 1e14)
  public double skipSeconds = 0;

  @Parameter(help = "What the trace's x and y are; degrees are longitude and latitude")
  public Coordinates coordinates = Coordinates.AUTO;

  @Parameter(help = "Whether hosts stay on the air, standing still, while the trace lacks them")
  public boolean alwaysPresent = false;

  @Parameter(help = "Whether to measure contacts without a trace too; with one they always are")
  public boolean measureContacts = false;

  final Counter sent = new Counter();
  final Counter received = new Counter();
  final Counter contacts = new Counter();
  final Statistic contactDuration = new Statistic();
  final Statistic interContactTime = new Statistic();
  final Statistic neighbours = new Statistic();

  Blob ping = Blob.zeros(0);
  Projection projection = Projection.of(Trace.EMPTY, Coordinates.METRES);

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
    projection = Projection.of(trace, coordinates);
    return space()
        .withRange(traffic == Traffic.BROADCAST || hasContacts() ? range : 0)
        .withFootprint(stateBytes, messageBytes, sendProbability + (hasContacts() ? 1 : 0))
        .populate(trace.isEmpty() ? entities : trace.nodes(), id -> entity());
  }

  @Override
  public Map<String, Number> results(Map<String, Number> metrics) {
    Map<String, Number> results = new LinkedHashMap<>(metrics);
    if (!hasContacts()) {
      results.keySet().removeIf(name -> !name.equals("sent") && !name.equals("received"));
    }
    return results;
  }

  private boolean hasContacts() {
    return measureContacts || !trace.isEmpty();
  }

  private World space() {
    if (!trace.isEmpty()) {
      return projection.plane();
    }
    return area == Area.TORUS ? World.torus(side, side) : World.plane(side, side);
  }

  private Entity<?> entity() {
    return hasContacts() ? new ContactMeter(host()) : host();
  }

  private Host host() {
    if (!trace.isEmpty()) {
      return new TraceHost(this);
    }
    return mobility == Mobility.RANDOM_WAYPOINT ? new WaypointHost(this) : new EpochHost(this);
  }
}
