package io.maha.models.hla;

import io.maha.model.Graph;
import io.maha.model.ParameterException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The nodes and links, and the paths of least delay between the RTI and each node. */
final class Network {
  private static final int NONE = -1;

  private record Reached(int node, double delay) {}

  final Graph graph;
  final int rti;

  private final HlaFederation model;
  private final String parameter;

  /** Each node's neighbour on the way to the RTI, and the link to it. */
  private final int[] parents;

  private final Link[] uplinks;

  private Network(HlaFederation model, String parameter, Graph graph) {
    this.model = model;
    this.parameter = parameter;
    this.graph = graph;
    rti = graph.find(model.rti).orElseThrow(() -> unknownNode("rti", model.rti));
    parents = new int[graph.vertices()];
    uplinks = new Link[graph.vertices()];
    route();
  }

  static Network of(HlaFederation model) {
    return model.topology.isEmpty()
        ? new Network(model, "links", LinkList.parse(model.links))
        : new Network(model, "topology", model.topology);
  }

  ParameterException unknownNode(String naming, String name) {
    String example = graph.isEmpty() ? "" : ", such as " + graph.label(0);
    return new ParameterException(naming, name + " is not a node of the " + parameter + example);
  }

  /** Dijkstra's algorithm. */
  private void route() {
    Arrays.fill(parents, NONE);
    double[] delays = new double[parents.length];
    Arrays.fill(delays, Double.POSITIVE_INFINITY);
    delays[rti] = 0;
    PriorityQueue<Reached> frontier =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reached::delay).thenComparingInt(Reached::node));
    for (Reached at = new Reached(rti, 0); at != null; at = frontier.poll()) {
      for (int next : graph.neighbours(at.node)) {
        Link link = describe(at.node, next);
        if (at.delay + link.delay() < delays[next]) {
          delays[next] = at.delay + link.delay();
          parents[next] = at.node;
          uplinks[next] = link;
          frontier.add(new Reached(next, delays[next]));
        }
      }
    }
  }

  /** The Internet Topology Zoo calls a bandwidth LinkSpeedRaw. */
  private Link describe(int a, int b) {
    double zooSpeed = graph.edgeValue("linkspeedraw", a, b).orElse(model.bandwidth);
    return Link.of(
        parameter,
        "the link " + nameOf(a, b),
        graph.edgeValue("bandwidth", a, b).orElse(zooSpeed),
        graph.edgeValue("delay", a, b).orElse(model.delay),
        graph.edgeValue("queue", a, b).orElse(model.queuePackets));
  }

  String nameOf(int from, int to) {
    return graph.label(from) + ">" + graph.label(to);
  }

  boolean reachesRti(int node) {
    return parents[node] != NONE;
  }

  /** One of the two is the RTI, or lies between it and the other. */
  int nextHop(int from, int to) {
    if (to == rti) {
      return parents[from];
    }
    int hop = to;
    while (parents[hop] != from) {
      hop = parents[hop];
    }
    return hop;
  }

  Link between(int a, int b) {
    return uplinks[parents[a] == b ? a : b];
  }

  /** How long a packet takes between the RTI and a node when nothing waits. */
  double idleSeconds(int node, double bytes) {
    double seconds = 0;
    for (int hop = node; hop != rti; hop = parents[hop]) {
      seconds += uplinks[hop].delay() + uplinks[hop].secondsFor(bytes);
    }
    return seconds;
  }

  double leastDelay() {
    return Arrays.stream(uplinks)
        .filter(link -> link != null)
        .mapToDouble(Link::delay)
        .min()
        .orElse(model.delay);
  }
}
