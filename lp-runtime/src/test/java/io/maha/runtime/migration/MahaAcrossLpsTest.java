package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.engine.TestRun;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * A, B, C and D start on LPs 0 to 3, in two PEUs, among silent entities that give the band room.
 */
class MahaAcrossLpsTest {
  private static final long PER_LP = 100;
  private static final long A = 0;
  private static final long B = PER_LP;
  private static final long C = 2 * PER_LP;
  private static final long D = 3 * PER_LP;

  @Test
  void aChainGoesStraightToItsEnd() {
    Map<Long, Long> chain = Map.of(A, B, B, C, C, D);
    assertThat(afterFirstMoves("maha", chain)).containsExactly(3, 3, 3, 3);
    assertThat(afterFirstMoves("eha", chain)).containsExactly(1, 2, 3, 3);
  }

  @Test
  void aCycleGathersOnOneLp() {
    Map<Long, Long> cycle = Map.of(B, C, C, D, D, B, A, C);
    assertThat(afterFirstMoves("maha", cycle)).containsExactly(1, 1, 1, 1);
    assertThat(afterFirstMoves("eha", cycle)).containsExactly(2, 2, 3, 1);
  }

  @Test
  void partnersMeetInsteadOfSwapping() {
    Map<Long, Long> swap = Map.of(A, C, C, A);
    assertThat(afterFirstMoves("maha", swap)).containsExactly(0, 1, 0, 3);
    assertThat(afterFirstMoves("eha", swap)).containsExactly(2, 1, 0, 3);
  }

  @Test
  void anEntityStaysWhenItsPartnerIsComing() {
    Map<Long, Long> coming = Map.of(A, C, C, A + 1);
    assertThat(afterFirstMoves("maha", coming)).containsExactly(0, 1, 0, 3);
    assertThat(afterFirstMoves("eha", coming)).containsExactly(2, 1, 0, 3);
  }

  /** A window of 3 fills in step 4, so the first moves happen in step 5. */
  private static List<Integer> afterFirstMoves(String heuristic, Map<Long, Long> partnerOf) {
    Map<Long, Integer> lpOf = new ConcurrentHashMap<>();
    TestRun.of(() -> new Partners(partnerOf, lpOf))
        .steps(5)
        .layout(2, 2)
        .placement(Placement.BLOCK)
        .heuristic(heuristic)
        .migration(
            new MigrationSettings(1.1, 10, 3, 0, Long.MAX_VALUE, MigrationSettings.Balance.COUNT))
        .complete();
    return LongStream.of(A, B, C, D).mapToObj(lpOf::get).toList();
  }

  /** In each step, every entity hears from its partner. */
  private record Partners(Map<Long, Long> partnerOf, Map<Long, Integer> lpOf) implements Model {
    @Override
    public World world() {
      return World.withoutSpace().populate(4 * PER_LP, id -> new Talker());
    }

    final class Talker implements Entity<String> {
      @Override
      public void step(Self self) {
        lpOf.put(self.id(), TestRun.currentLp());
        partnerOf.forEach(
            (listener, partner) -> {
              if (partner == self.id()) {
                self.send(listener, "hello");
              }
            });
      }
    }
  }
}
