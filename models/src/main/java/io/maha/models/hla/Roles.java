package io.maha.models.hla;

import io.maha.model.Graph;
import io.maha.model.ParameterException;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Which nodes are federates, and what each does. */
final class Roles {
  private static final String USUAL_CLASS = "object";

  final NavigableSet<Integer> regulating = new TreeSet<>();
  final NavigableSet<Integer> constrained = new TreeSet<>();

  private final Network network;
  private final Map<String, NavigableSet<Integer>> publishersOf;
  private final Map<String, NavigableSet<Integer>> subscribersOf;

  Roles(HlaFederation model, Network network) {
    this.network = network;
    publishersOf = byClass("publishers", model.publishers);
    subscribersOf = byClass("subscribers", model.subscribers);
    byClass("regulating", model.regulating).values().forEach(regulating::addAll);
    byClass("constrained", model.constrained).values().forEach(constrained::addAll);
  }

  private SortedMap<String, NavigableSet<Integer>> byClass(String parameter, String list) {
    SortedMap<String, NavigableSet<Integer>> nodes = new TreeMap<>();
    for (String entry : list.split("[,;\\n]", -1)) {
      String[] parts = entry.split(":", 2);
      if (!entry.isBlank()) {
        nodes
            .computeIfAbsent(
                parts.length > 1 ? parts[1].strip() : USUAL_CLASS, name -> new TreeSet<>())
            .addAll(matching(parameter, parts[0].strip()));
      }
    }
    return nodes;
  }

  private List<Integer> matching(String parameter, String name) {
    Graph graph = network.graph;
    String prefix = name.substring(0, Math.max(0, name.length() - 1));
    List<Integer> nodes =
        name.endsWith("*")
            ? IntStream.range(0, graph.vertices())
                .filter(node -> node != network.rti && graph.label(node).startsWith(prefix))
                .boxed()
                .toList()
            : graph.find(name).stream().boxed().toList();
    if (nodes.isEmpty()) {
      throw network.unknownNode(parameter, name);
    }
    for (int node : nodes) {
      if (!network.reachesRti(node)) {
        throw new ParameterException(
            parameter,
            graph.label(node)
                + (node == network.rti ? " runs the RTI" : " has no path to the RTI"));
      }
    }
    return nodes;
  }

  List<String> publishedBy(int node) {
    return publishersOf.entrySet().stream()
        .filter(entry -> entry.getValue().contains(node))
        .map(Map.Entry::getKey)
        .toList();
  }

  NavigableSet<Integer> subscribersOf(String className) {
    return subscribersOf.getOrDefault(className, new TreeSet<>());
  }

  boolean keepsTime(int node) {
    return regulating.contains(node) || constrained.contains(node);
  }
}
