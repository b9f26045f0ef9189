package io.maha.heuristics.placement;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** A split of a graph in two, which Fiduccia and Mattheyses' local search improves. */
final class Bisection {
  private static final int MAX_PASSES = 8;
  private static final int MIN_PATIENCE = 100;
  private static final int MAX_PATIENCE = 2000;
  private static final int NONE = -1;

  /** Whether each vertex is on the left. */
  final boolean[] left;

  private final WeightedGraph graph;
  private final long least;
  private final long most;

  /** By how much the cut shrinks if a vertex changes sides. */
  private final int[] gains;

  private final int[] degrees;
  private final boolean[] locked;
  private final LongHeapPriorityQueue leftMoves = new LongHeapPriorityQueue();
  private final LongHeapPriorityQueue rightMoves = new LongHeapPriorityQueue();
  private long leftWeight;
  private long cut;

  /**
   * The left side should weigh from least to most. With unit weights, {@link #refine} ensures it.
   */
  Bisection(WeightedGraph graph, boolean[] left, long least, long most) {
    this.graph = graph;
    this.left = left;
    this.least = least;
    this.most = most;
    gains = new int[left.length];
    degrees = new int[left.length];
    locked = new boolean[left.length];
    for (int vertex = 0; vertex < left.length; vertex++) {
      for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
        int weight = graph.edgeWeight(edge);
        boolean crosses = left[graph.targets[edge]] != left[vertex];
        gains[vertex] += crosses ? weight : -weight;
        degrees[vertex] += weight;
        cut += crosses && left[vertex] ? weight : 0;
      }
      leftWeight += left[vertex] ? graph.vertexWeights[vertex] : 0;
    }
  }

  boolean isBetterThan(Bisection other) {
    return isBetterThan(other.imbalance(), other.cut);
  }

  private boolean isBetterThan(long otherImbalance, long otherCut) {
    return imbalance() != otherImbalance ? imbalance() < otherImbalance : cut < otherCut;
  }

  private long imbalance() {
    return Math.max(0, Math.max(least - leftWeight, leftWeight - most));
  }

  Bisection refine() {
    for (int pass = 0; pass < MAX_PASSES && improve(); pass++) {
      // Each pass starts from the best split of the one before.
    }
    return this;
  }

  /** Moves each vertex at most once, also for a loss, and then goes back to the best split seen. */
  private boolean improve() {
    offerCandidates();
    int patience = Math.max(MIN_PATIENCE, Math.min(MAX_PATIENCE, left.length / 20));
    IntArrayList moved = new IntArrayList();
    int kept = 0;
    long bestImbalance = imbalance();
    long bestCut = cut;
    for (int vertex = nextMove();
        vertex != NONE && moved.size() - kept < patience;
        vertex = nextMove()) {
      locked[vertex] = true;
      move(vertex, true);
      moved.add(vertex);
      if (isBetterThan(bestImbalance, bestCut)) {
        bestImbalance = imbalance();
        bestCut = cut;
        kept = moved.size();
      }
    }
    while (moved.size() > kept) {
      move(moved.popInt(), false);
    }
    return kept > 0;
  }

  /** The border, and all of a side that is too heavy, since a component may have no border. */
  private void offerCandidates() {
    leftMoves.clear();
    rightMoves.clear();
    Arrays.fill(locked, false);
    for (int vertex = 0; vertex < left.length; vertex++) {
      boolean tooHeavy = left[vertex] ? leftWeight > most : leftWeight < least;
      if (tooHeavy || gains[vertex] > -degrees[vertex]) {
        offer(vertex);
      }
    }
  }

  /**
   * The least key has the greatest gain. A key whose gain has changed is skipped when it surfaces.
   */
  private void offer(int vertex) {
    (left[vertex] ? leftMoves : rightMoves).enqueue(key(vertex));
  }

  private long key(int vertex) {
    return ((long) -gains[vertex] << Integer.SIZE) | vertex;
  }

  private int nextMove() {
    int fromLeft = leftWeight < least ? NONE : best(leftMoves);
    int fromRight = leftWeight > most ? NONE : best(rightMoves);
    if (fromLeft == NONE || fromRight == NONE) {
      return Math.max(fromLeft, fromRight);
    }
    int lead = Integer.compare(gains[fromLeft], gains[fromRight]);
    return lead > 0 || (lead == 0 && 2 * leftWeight > least + most) ? fromLeft : fromRight;
  }

  private int best(LongHeapPriorityQueue moves) {
    for (; !moves.isEmpty(); moves.dequeueLong()) {
      int vertex = (int) moves.firstLong();
      if (!locked[vertex] && moves.firstLong() == key(vertex)) {
        return vertex;
      }
    }
    return NONE;
  }

  private void move(int vertex, boolean offerNeighbours) {
    left[vertex] = !left[vertex];
    leftWeight += left[vertex] ? graph.vertexWeights[vertex] : -graph.vertexWeights[vertex];
    cut -= gains[vertex];
    gains[vertex] = -gains[vertex];
    for (int edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
      int neighbour = graph.targets[edge];
      gains[neighbour] += (left[neighbour] == left[vertex] ? -2 : 2) * graph.edgeWeight(edge);
      if (offerNeighbours && !locked[neighbour]) {
        offer(neighbour);
      }
    }
  }
}
