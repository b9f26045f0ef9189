package io.maha.runtime.models;

import io.maha.model.Entity;
import io.maha.model.Graph;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;

/** Steady traffic: in each step, each entity sends to some of those that the pattern allows. */
record Chatter(Graph graph, Pattern pattern) implements Model {
  enum Pattern {
    ALL_NEIGHBOURS,
    ONE_NEIGHBOUR,
    ANYONE
  }

  @Override
  public World world() {
    return World.withoutSpace().withGraph(graph).populate(graph.vertices(), id -> new Talker());
  }

  private final class Talker implements Entity<Long> {
    @Override
    public void step(Self self) {
      int[] neighbours = graph.neighbours((int) self.id());
      if (pattern == Pattern.ANYONE) {
        self.send(self.random().nextInt(graph.vertices()), self.step());
      } else if (pattern == Pattern.ALL_NEIGHBOURS) {
        for (int neighbour : neighbours) {
          self.send(neighbour, self.step());
        }
      } else if (neighbours.length > 0) {
        self.send(neighbours[self.random().nextInt(neighbours.length)], self.step());
      }
    }
  }
}
