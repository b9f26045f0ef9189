package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.engine.TestRun;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class CountingTest {
  private static final int ENTITIES = 10;

  /** From step 2 on, each gets one message a step from itself and one from the other LP. */
  private record Talker() implements Entity<Integer> {
    @Override
    public void step(Self self) {
      self.send(self.id(), 1);
      self.send((self.id() + ENTITIES / 2) % ENTITIES, 1);
    }
  }

  private record Counts(int local, int remote) {}

  /** Is asked after every step, but has interactions counted only after even ones. */
  private static final class Watcher implements Heuristic {
    final Map<Long, Set<Counts>> seenAfterStep = new ConcurrentHashMap<>();

    @Override
    public String name() {
      return "watcher";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Policy policy(PolicyContext context) {
      return new Policy() {
        private long step;

        @Override
        public boolean prepare(Round round) {
          step = round.step();
          return true;
        }

        @Override
        public boolean countsInteractions() {
          return step % 2 == 0;
        }

        @Override
        public int destination(Resident resident) {
          seenAfterStep
              .computeIfAbsent(step, key -> ConcurrentHashMap.newKeySet())
              .add(new Counts(resident.local(), resident.remote()));
          return STAY;
        }
      };
    }
  }

  @Test
  void aPolicyThatDeclinesCountsIsStillAskedAndSeesOnlyTheOtherSteps() {
    Model talkers = () -> World.torus(10, 10).populate(ENTITIES, id -> new Talker());
    Watcher watcher = new Watcher();

    TestRun.of(() -> talkers)
        .steps(10)
        .lps(2)
        .placement(Placement.BLOCK)
        .heuristic(watcher)
        .complete();

    for (long step = 1; step < 10; step++) {
      int oddStepsFromThree = (int) (step - 1) / 2;
      assertThat(watcher.seenAfterStep.get(step))
          .as("after step %d", step)
          .containsExactly(new Counts(oddStepsFromThree, oddStepsFromThree));
    }
  }
}
