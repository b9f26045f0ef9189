package io.maha.models;

import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Graph;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.ParameterException;
import io.maha.model.Self;
import io.maha.model.Statistic;
import io.maha.model.World;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;

/** Rumours that spread over a graph, a hop in each step. By default, one floods it. */
public final class Gossip implements Model {
  private static final int MAX_GENERATED_EDGES = 500_000_000;
  private static final int STATE_BYTES = 150;
  private static final int RUMOUR_BYTES = 16;
  private static final long NOBODY = -1;

  @Parameter(help = "A graph file; without one, a scale-free graph is generated")
  public Graph graph = Graph.EMPTY;

  @Parameter(help = "Nodes of the generated graph", min = 1, max = MAX_GENERATED_EDGES)
  public int entities = 10_000;

  @Parameter(help = "Edges that each new node brings to the generated graph", min = 1, max = 1000)
  public int edgesPerNode = 3;

  @Parameter(help = "Seed of the generated graph")
  public long graphSeed = 1;

  @Parameter(help = "Name or label of the node that starts the first rumour; by default, the first")
  public String source = "";

  @Parameter(
      help = "Chance that a new rumour is passed to each neighbour; 1 floods",
      min = 0,
      max = 1)
  public double forwardProbability = 1;

  @Parameter(help = "How many hops a rumour may travel, or 0 for no limit", min = 0)
  public int maxHops = 0;

  @Parameter(help = "Chance that a node starts a further rumour in a step", min = 0, max = 1)
  public double rumourProbability = 0;

  private final Counter rumours = new Counter();
  private final Counter reached = new Counter();
  private final Counter messages = new Counter();
  private final Counter duplicates = new Counter();
  private final Statistic delay = new Statistic();

  private Graph network = Graph.EMPTY;
  private int sourceVertex;

  private record Rumour(long source, long started) {}

  @Override
  public String description() {
    return "Rumours that spread over a given or scale-free graph: coverage, delay and messages";
  }

  @Override
  public World world() {
    if (rumourProbability > 0 && maxHops == 0) {
      throw new ParameterException(
          "maxHops", "must be set when rumourProbability is, so that nodes can forget old rumours");
    }
    if (graph.isEmpty() && (long) entities * edgesPerNode > MAX_GENERATED_EDGES) {
      throw new ParameterException(
          "edgesPerNode", "times entities must not exceed " + MAX_GENERATED_EDGES);
    }
    sourceVertex = findSource();
    double edgesEach = graph.isEmpty() ? edgesPerNode : (double) graph.edges() / nodes();
    long generatedBytes = graph.isEmpty() ? 4L * Integer.BYTES * edgesPerNode : 0;
    return World.withoutSpace()
        .withGraph(this::network)
        .withFootprint(STATE_BYTES + generatedBytes, RUMOUR_BYTES, forwardProbability * edgesEach)
        .populate(nodes(), id -> new Node());
  }

  @Override
  public Map<String, Number> results(Map<String, Number> metrics) {
    Map<String, Number> results = new LinkedHashMap<>(metrics);
    double possible = metrics.getOrDefault("rumours", 0).doubleValue() * nodes();
    if (possible > 0) {
      results.put("coverage", metrics.getOrDefault("reached", 0).doubleValue() / possible);
    }
    return results;
  }

  private int nodes() {
    return graph.isEmpty() ? entities : graph.vertices();
  }

  private int findSource() {
    if (source.isEmpty()) {
      return 0;
    } else if (!graph.isEmpty()) {
      return graph.find(source).orElseThrow(() -> unknownSource("such as " + graph.name(0)));
    } else if (source.matches("\\d{1,9}") && Integer.parseInt(source) < entities) {
      return Integer.parseInt(source);
    }
    throw unknownSource("from 0 to " + (entities - 1));
  }

  private static ParameterException unknownSource(String example) {
    return new ParameterException("source", "must name a node of the graph, " + example);
  }

  /** Generated on first use, since validating a spec does not need it. */
  private Graph network() {
    if (network.isEmpty()) {
      network = graph.isEmpty() ? new ScaleFree(entities, edgesPerNode, graphSeed).graph() : graph;
    }
    return network;
  }

  private final class Node implements Entity<Rumour> {
    final LinkedHashSet<Rumour> known = new LinkedHashSet<>();

    /** Puts the time that each node was last reached into the digest. */
    @SuppressWarnings("unused")
    long lastReached = -1;

    @Override
    public void start(Self self) {
      if (self.id() == sourceVertex) {
        startRumour(self);
      }
    }

    @Override
    public void receive(Self self, Rumour rumour, Origin origin) {
      if (known.contains(rumour)) {
        duplicates.increment();
      } else {
        delay.record((double) (self.step() - rumour.started()));
        learn(self, rumour, origin.sender());
      }
    }

    @Override
    public void step(Self self) {
      if (rumourProbability > 0) {
        known.removeIf(rumour -> self.step() - rumour.started() >= maxHops);
        if (self.random().chance(rumourProbability)) {
          startRumour(self);
        }
      }
    }

    private void startRumour(Self self) {
      rumours.increment();
      learn(self, new Rumour(self.id(), self.step()), NOBODY);
    }

    private void learn(Self self, Rumour rumour, long teller) {
      known.add(rumour);
      reached.increment();
      lastReached = self.step();
      if (maxHops > 0 && self.step() - rumour.started() >= maxHops) {
        return;
      }
      for (int neighbour : network().neighbours((int) self.id())) {
        if (neighbour != teller && self.random().chance(forwardProbability)) {
          messages.increment();
          self.send(neighbour, rumour);
        }
      }
    }
  }
}
