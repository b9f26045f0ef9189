package io.maha.runtime.engine;

import io.maha.heuristics.Area;
import io.maha.heuristics.placement.Blocks;
import io.maha.heuristics.placement.Bricks;
import io.maha.heuristics.placement.Partitioner;
import io.maha.heuristics.placement.Placement;
import io.maha.heuristics.placement.Shuffle;
import io.maha.model.Graph;
import io.maha.runtime.RunPlan;
import io.maha.runtime.UserCode;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.transport.Peers;
import java.util.Arrays;

/** Makes an LP's part of the first population. No LP ever holds more than its own block of it. */
final class Populator {
  private final RunPlan plan;
  private final Stage stage;
  private final Peers peers;
  private final Blocks blocks;
  private final long first;
  private final int count;

  Populator(RunPlan plan, Stage stage, Peers peers) {
    this.plan = plan;
    this.stage = stage;
    this.peers = peers;
    blocks = new Blocks(stage.world.entities(), peers.count());
    first = blocks.start(peers.self());
    count = Math.toIntExact(blocks.start(peers.self() + 1) - first);
  }

  void populate() {
    boolean compact = plan.placement() == Placement.SPATIAL || plan.placement() == Placement.GRAPH;
    Graph graph = plan.placement() == Placement.GRAPH && peers.count() > 1 ? graph() : Graph.EMPTY;
    if (!graph.isEmpty()) {
      populatePart(graph);
    } else if (compact && stage.hasSpace() && peers.count() > 1) {
      populateRegion(stage.area().orElseThrow());
    } else {
      Shuffle shuffle = new Shuffle(blocks.items(), plan.seed());
      for (long index = first; index < first + count; index++) {
        stage.create(plan.placement() == Placement.RANDOM ? shuffle.at(index) : index);
      }
    }
    stage.endStep();
  }

  private Graph graph() {
    try {
      return stage.world.graph();
    } catch (RuntimeException | Error e) {
      throw UserCode.failure("the model's graph could not be made", e);
    }
  }

  /** LP 0 cuts the graph for all. Entities that have no vertex are dealt out in blocks. */
  private void populatePart(Graph graph) {
    int vertices = (int) Math.min(graph.vertices(), blocks.items());
    if (peers.self() == 0) {
      int[] parts = Partitioner.partition(vertices, graph::neighbours, peers.count());
      for (int vertex = 0; vertex < vertices; vertex++) {
        peers.to(parts[vertex]).putCount(vertex);
      }
    }
    createAssigned();
    Blocks rest = new Blocks(blocks.items() - vertices, peers.count());
    for (long index = rest.start(peers.self()); index < rest.start(peers.self() + 1); index++) {
      stage.create(vertices + index);
    }
  }

  /**
   * An entity chooses its place when it starts, and starts the same wherever it does. So each is
   * started once on a throwaway stage to see where it goes, and only its id crosses to its LP.
   */
  private void populateRegion(Area area) {
    Stage rehearsal = new Stage(plan, peers.self());
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int i = 0; i < count; i++) {
      int slot = rehearsal.create(first + i);
      xs[i] = rehearsal.residents.x(slot);
      ys[i] = rehearsal.residents.y(slot);
      rehearsal.clear();
    }
    int[] owners = new Bricks(area, blocks, this::sumOverLps).assign(first, xs, ys);
    for (int i = 0; i < count; i++) {
      peers.to(owners[i]).putCount(first + i);
    }
    createAssigned();
  }

  /** Exchanges the ids that LPs have written to each other, and makes those that came here. */
  private void createAssigned() {
    peers.exchange();
    for (int peer = 0; peer < peers.count(); peer++) {
      for (Decoder in = peers.from(peer); in.hasMore(); ) {
        stage.create(in.getCount());
      }
    }
  }

  private long[] sumOverLps(long[] values) {
    long[] sums = new long[values.length];
    for (long[] part : peers.allGather(values)) {
      Arrays.setAll(sums, i -> sums[i] + part[i]);
    }
    return sums;
  }
}
