package io.maha.heuristics.placement;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An undirected graph in compressed rows, whose vertices and edges may each stand for several. */
final class WeightedGraph {
  /** A vertex's edges run from its start to the next vertex's. */
  final int[] starts;

  final int[] targets;
  final int[] vertexWeights;
  final int totalWeight;

  /** Null where all are 1, which halves the memory of the largest graphs. */
  private final int @Nullable [] edgeWeights;

  WeightedGraph(int[] starts, int[] targets, int[] vertexWeights, int @Nullable [] edgeWeights) {
    this.starts = starts;
    this.targets = targets;
    this.vertexWeights = vertexWeights;
    this.edgeWeights = edgeWeights;
    totalWeight = Arrays.stream(vertexWeights).sum();
  }

  /** The graph on these vertices, which are renumbered from 0. Others have the number -1. */
  static WeightedGraph induced(int[] vertices, int[] numbers, IntFunction<int[]> neighbours) {
    int[] starts = new int[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      starts[i + 1] = starts[i];
      for (int neighbour : neighbours.apply(vertices[i])) {
        starts[i + 1] += neighbour < numbers.length && numbers[neighbour] >= 0 ? 1 : 0;
      }
    }
    int[] targets = new int[starts[vertices.length]];
    int edge = 0;
    for (int vertex : vertices) {
      for (int neighbour : neighbours.apply(vertex)) {
        if (neighbour < numbers.length && numbers[neighbour] >= 0) {
          targets[edge++] = numbers[neighbour];
        }
      }
    }
    int[] ones = new int[vertices.length];
    Arrays.fill(ones, 1);
    return new WeightedGraph(starts, targets, ones, null);
  }

  int vertices() {
    return vertexWeights.length;
  }

  int edgeWeight(int edge) {
    return edgeWeights == null ? 1 : edgeWeights[edge];
  }
}
