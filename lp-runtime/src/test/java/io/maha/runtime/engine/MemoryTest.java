package io.maha.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.model.World;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryTest {
  private static final long NOISE = 2 << 20;

  /** Lives for five steps, talks, and leaves one child. */
  private static final class Mayfly implements Entity<Long> {
    int age;

    @Override
    public void receive(Self self, Long message, Origin origin) {
      if (message == 0) {
        self.send(origin.sender(), 1L);
      }
    }

    @Override
    public void step(Self self) {
      self.moveBy(self.random().uniform(-5, 5), self.random().uniform(-5, 5));
      self.broadcast(8, 0L);
      if (++age == 5) {
        self.spawn(new Mayfly());
        self.die();
      }
    }
  }

  private static TestRun mayflies() {
    Model model = () -> World.torus(400, 400).populate(2000, id -> new Mayfly());
    return TestRun.of(() -> model).lps(3).heuristic("maha").eager();
  }

  /** 400,000 entities come and go between the readings, so even 8 bytes each would show. */
  @Test
  void memoryIsFlatOverSteps() {
    List<Long> readings = new ArrayList<>();
    TestRun run = mayflies().steps(1101);
    run.onStep(
            report -> {
              run.reports.clear();
              if (report.step() % 1000 == 100) {
                readings.add(liveHeap());
              }
            })
        .complete();

    assertThat(readings.get(1)).isLessThan(readings.get(0) + NOISE);
  }

  @Test
  void memoryIsFlatOverRuns() {
    mayflies().complete();
    long before = liveHeap();
    for (int seed = 0; seed < 10; seed++) {
      mayflies().seed(seed).complete();
    }

    assertThat(liveHeap()).isLessThan(before + NOISE);
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
