package io.maha.models.games;

import io.maha.model.Counter;
import io.maha.model.Model;
import io.maha.model.Parameter;
import io.maha.model.ParameterException;
import io.maha.model.Statistic;
import io.maha.model.World;

/** Servers have the first ids, and clients follow. Time is in seconds. */
public final class GameServers implements Model {
  /** When a client looks for a better server. */
  public enum ClientMigration {
    NONE,
    /** At fixed intervals. */
    SIMPLE,
    /** Also as soon as a reply is unusually slow. */
    EARLY
  }

  @Parameter(help = "Number of servers", min = 1, max = 1000)
  public int servers = 20;

  @Parameter(help = "Number of clients", min = 1, max = 100_000_000)
  public int clients = 2000;

  @Parameter(
      help = "Network areas, over which servers and clients are spread evenly",
      min = 1,
      max = 1000)
  public int areas = 5;

  @Parameter(help = "When clients look for a faster server")
  public ClientMigration migration = ClientMigration.SIMPLE;

  @Parameter(help = "The most clients that a server admits", min = 1)
  public int capacity = 150;

  @Parameter(help = "A client's moves in a second", min = 1e-6, max = 1e6)
  public double requestsPerSecond = 2;

  @Parameter(help = "A server's mean time for a move, in ms", min = 0, max = 1e6)
  public double serviceMillis = 2;

  @Parameter(help = "A server's time to hand over or take over a client, in ms", min = 0, max = 1e6)
  public double handoverMillis = 10;

  @Parameter(help = "Seconds between a client's pings of all servers", min = 1e-3, max = 1e9)
  public double probeSeconds = 30;

  @Parameter(
      help = "For early: a reply this many times slower than usual starts the pings",
      min = 1)
  public double earlyFactor = 1.2;

  @Parameter(help = "Base latency within an area, in ms", min = 1e-3, max = 1e6)
  public double localMillis = 8;

  @Parameter(
      help = "Greatest base latency between areas, in ms; the least is a fifth",
      min = 0,
      max = 1e6)
  public double remoteMillis = 120;

  @Parameter(help = "Sigma of the lognormal part of a latency", min = 0, max = 3)
  public double latencySigma = 0.6;

  @Parameter(help = "Congestion raises a base latency by up to this fraction", min = 0, max = 100)
  public double congestion = 0.5;

  @Parameter(help = "Seconds between changes of congestion", min = 1e-3, max = 1e9)
  public double congestionSeconds = 60;

  @Parameter(help = "Seed of the base latencies and the congestion")
  public long networkSeed = 1;

  /** Of each move, in ms. */
  final Statistic playTime = new Statistic();

  /** Each client's mean play time. Its variance is the thesis's measure of unfairness. */
  final Statistic clientPlayTime = new Statistic();

  final Counter clientMigrations = new Counter();
  final Counter refusals = new Counter();
  final Counter forwarded = new Counter();

  final Internet internet = new Internet(this);

  @Override
  public String description() {
    return "Players who move between game servers, as in the ARTIS thesis: play time and fairness";
  }

  @Override
  public World world() {
    if ((long) capacity * servers < clients) {
      throw new ParameterException(
          "capacity", "times servers must be at least the number of clients, which is " + clients);
    }
    return World.withoutSpace()
        .eventDriven(internet.leastLatency())
        .withFootprint(100 + 8L * servers, 50, 4)
        .populate(servers, id -> new Server(this))
        .populate(clients, id -> new Client(this));
  }
}
