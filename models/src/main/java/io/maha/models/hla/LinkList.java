package io.maha.models.hla;

import io.maha.model.Graph;
import io.maha.model.ParameterException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the parameter {@code links} into a graph whose edges have the values that it gives. */
final class LinkList {
  private static final List<String> VALUES = List.of("bandwidth", "delay", "queue");

  private LinkList() {}

  static Graph parse(String text) {
    List<String> links =
        Arrays.stream(text.split("[;\\n\\r]", -1))
            .map(String::strip)
            .filter(link -> !link.isEmpty())
            .toList();
    Map<String, Integer> vertices = new LinkedHashMap<>();
    int[] ends = new int[2 * links.size()];
    double[][] values = new double[VALUES.size()][links.size()];
    for (int link = 0; link < links.size(); link++) {
      String[] words = links.get(link).split("\\s+", -1);
      if (words.length < 2 || words.length > 2 + VALUES.size() || words[0].equals(words[1])) {
        throw refusal(
            link, "must be two different nodes, then up to a bandwidth, a delay and a queue");
      }
      for (int end = 0; end < 2; end++) {
        ends[2 * link + end] = vertices.computeIfAbsent(words[end], name -> vertices.size());
      }
      for (int i = 0; i < VALUES.size(); i++) {
        values[i][link] = 2 + i < words.length ? number(words[2 + i], link, i) : Double.NaN;
      }
    }
    Graph graph = Graph.of(vertices.size(), ends).withNames(List.copyOf(vertices.keySet()));
    if (graph.edges() < links.size()) {
      throw new ParameterException("links", "joins the same two nodes twice");
    }
    for (int i = 0; i < VALUES.size(); i++) {
      graph = graph.withEdgeValues(VALUES.get(i), ends, values[i]);
    }
    return graph;
  }

  private static double number(String word, int link, int position) {
    if (!word.matches("\\d{0,20}\\.?\\d{1,20}([eE][-+]?\\d{1,3})?")) {
      throw refusal(link, "has a " + VALUES.get(position) + " that is not a plain number");
    }
    return Double.parseDouble(word);
  }

  private static ParameterException refusal(int link, String fault) {
    return new ParameterException("links", "link " + (link + 1) + " " + fault);
  }
}
