package io.maha.heuristics.placement;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** One level of a multilevel partitioner: merges well-connected vertices into clusters. */
final class Coarsening {
  private static final int NONE = -1;

  /** For each vertex of the finer graph, its vertex in {@link #coarser}. */
  final int[] clusterOf;

  final WeightedGraph coarser;

  private final WeightedGraph graph;
  private final int maxWeight;
  private final IntArrayList clusterWeights = new IntArrayList();

  Coarsening(WeightedGraph graph, int maxWeight, Random random) {
    this.graph = graph;
    this.maxWeight = maxWeight;
    clusterOf = new int[graph.vertices()];
    Arrays.fill(clusterOf, NONE);
    int[] order = IntArrays.shuffle(IntStream.range(0, graph.vertices()).toArray(), random);
    for (int vertex : order) {
      if (clusterOf[vertex] == NONE) {
        joinBestNeighbour(vertex);
      }
    }
    clusterLeftovers();
    coarser = contract();
  }

  /** Prefers a heavy edge to a light cluster, which keeps clusters compact and even. */
  private void joinBestNeighbour(int vertex) {
    int best = NONE;
    double bestRating = 0;
    for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
      int neighbour = graph.targets[edge];
      int weight = weightWith(neighbour);
      double rating = (double) graph.edgeWeight(edge) / weight;
      if (rating > bestRating && weight + graph.vertexWeights[vertex] <= maxWeight) {
        best = neighbour;
        bestRating = rating;
      }
    }
    if (best != NONE) {
      if (clusterOf[best] == NONE) {
        add(best, newCluster());
      }
      add(vertex, clusterOf[best]);
    }
  }

  /** Without this, the leaves of a full hub and isolated vertices would never merge. */
  private void clusterLeftovers() {
    int[] openClusters = new int[graph.vertices() + 1];
    Arrays.fill(openClusters, NONE);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (clusterOf[vertex] == NONE) {
        boolean isolated = graph.starts[vertex] == graph.starts[vertex + 1];
        int hub = isolated ? graph.vertices() : graph.targets[graph.starts[vertex]];
        int open = openClusters[hub];
        if (open == NONE || clusterWeights.getInt(open) + graph.vertexWeights[vertex] > maxWeight) {
          openClusters[hub] = newCluster();
        }
        add(vertex, openClusters[hub]);
      }
    }
  }

  private int weightWith(int vertex) {
    int cluster = clusterOf[vertex];
    return cluster == NONE ? graph.vertexWeights[vertex] : clusterWeights.getInt(cluster);
  }

  private int newCluster() {
    clusterWeights.add(0);
    return clusterWeights.size() - 1;
  }

  private void add(int vertex, int cluster) {
    clusterOf[vertex] = cluster;
    clusterWeights.set(cluster, clusterWeights.getInt(cluster) + graph.vertexWeights[vertex]);
  }

  private WeightedGraph contract() {
    int clusters = clusterWeights.size();
    int[] firstMembers = new int[clusters];
    int[] nextMembers = new int[graph.vertices()];
    Arrays.fill(firstMembers, NONE);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      nextMembers[vertex] = firstMembers[clusterOf[vertex]];
      firstMembers[clusterOf[vertex]] = vertex;
    }
    int[] starts = new int[clusters + 1];
    int[] targets = new int[graph.targets.length];
    int[] weights = new int[graph.targets.length];
    int[] lastEdgeTo = new int[clusters];
    Arrays.fill(lastEdgeTo, NONE);
    int edges = 0;
    for (int cluster = 0; cluster < clusters; cluster++) {
      for (int member = firstMembers[cluster]; member != NONE; member = nextMembers[member]) {
        for (int edge = graph.starts[member]; edge < graph.starts[member + 1]; edge++) {
          int other = clusterOf[graph.targets[edge]];
          if (other != cluster) {
            if (lastEdgeTo[other] < starts[cluster]) {
              lastEdgeTo[other] = edges;
              targets[edges++] = other;
            }
            weights[lastEdgeTo[other]] += graph.edgeWeight(edge);
          }
        }
      }
      starts[cluster + 1] = edges;
    }
    targets = Arrays.copyOf(targets, edges);
    return new WeightedGraph(
        starts, targets, clusterWeights.toIntArray(), Arrays.copyOf(weights, edges));
  }
}
