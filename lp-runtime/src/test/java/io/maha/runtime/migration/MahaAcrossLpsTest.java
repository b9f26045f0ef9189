package io.maha.runtime.migration;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.engine.TestRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/**
 * A, B, C and D start on LPs 0 to 3, in two PEUs, among silent entities that give the band room.
 * With few of those, LPs gather all intentions. With many, they trace their own.
 */
class MahaAcrossLpsTest {
  private static final long FEW = 100;
  private static final long MANY = Proposals.MAX_ENTITIES_TO_GATHER / 4 + 1;

  /** The nth entity of an LP. */
  private record Seat(int lp, int nth) {
    long id(long perLp) {
      return lp * perLp + nth;
    }
  }

  private static final Seat A = new Seat(0, 0);
  private static final Seat B = new Seat(1, 0);
  private static final Seat C = new Seat(2, 0);
  private static final Seat D = new Seat(3, 0);

  @Test
  void aChainGoesStraightToItsEnd() {
    Map<Seat, Seat> chain = Map.of(A, B, B, C, C, D);
    assertMahaGives(chain, 3, 3, 3, 3);
    assertThat(afterFirstMoves("eha", FEW, chain)).containsExactly(1, 2, 3, 3);
  }

  @Test
  void aCycleGathersOnOneLp() {
    Map<Seat, Seat> cycle = Map.of(B, C, C, D, D, B, A, C);
    assertMahaGives(cycle, 1, 1, 1, 1);
    assertThat(afterFirstMoves("eha", FEW, cycle)).containsExactly(2, 2, 3, 1);
  }

  @Test
  void partnersMeetInsteadOfSwapping() {
    Map<Seat, Seat> swap = Map.of(A, C, C, A);
    assertMahaGives(swap, 0, 1, 0, 3);
    assertThat(afterFirstMoves("eha", FEW, swap)).containsExactly(2, 1, 0, 3);
  }

  @Test
  void anEntityStaysWhenItsPartnerIsComing() {
    Map<Seat, Seat> coming = Map.of(A, C, C, new Seat(0, 1));
    assertMahaGives(coming, 0, 1, 0, 3);
    assertThat(afterFirstMoves("eha", FEW, coming)).containsExactly(2, 1, 0, 3);
  }

  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
  void tracingSendsEachEntityWhereGatheringDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Seat> seats = IntStream.range(0, 20).mapToObj(i -> new Seat(i % 4, i / 4)).toList();
    Map<Seat, Seat> tangle = new HashMap<>();
    seats.forEach(seat -> tangle.put(seat, seats.get(random.nextInt(seats.size()))));

    assertThat(afterFirstMoves("maha", MANY, tangle, seats))
        .isEqualTo(afterFirstMoves("maha", 10 * FEW, tangle, seats))
        .isNotEqualTo(afterFirstMoves("eha", 10 * FEW, tangle, seats));
  }

  /** The chain goes round LPs 1 to 3, and A's 64th link leads from LP 1 to LP 2. */
  @Test
  void aTraceEndsAfterSixtyFourLinks() {
    Map<Seat, Seat> line = new HashMap<>();
    Seat follower = A;
    for (int link = 0; link < 99; link++) {
      Seat partner = new Seat(1 + link % 3, link / 3);
      line.put(follower, partner);
      follower = partner;
    }

    assertThat(afterFirstMoves("maha", 20 * FEW, line, List.of(A))).containsExactly(3);
    assertThat(afterFirstMoves("maha", MANY, line, List.of(A))).containsExactly(2);
  }

  private static void assertMahaGives(Map<Seat, Seat> partnerOf, Integer... lps) {
    assertThat(afterFirstMoves("maha", FEW, partnerOf)).containsExactly(lps);
    assertThat(afterFirstMoves("maha", MANY, partnerOf)).containsExactly(lps);
  }

  private static List<Integer> afterFirstMoves(
      String heuristic, long perLp, Map<Seat, Seat> partnerOf) {
    return afterFirstMoves(heuristic, perLp, partnerOf, List.of(A, B, C, D));
  }

  /** A window of 3 fills in step 4, so the first moves happen in step 5. */
  private static List<Integer> afterFirstMoves(
      String heuristic, long perLp, Map<Seat, Seat> partnerOf, List<Seat> watched) {
    Map<Long, List<Long>> listenersOf = new HashMap<>();
    partnerOf.forEach(
        (listener, partner) ->
            listenersOf
                .computeIfAbsent(partner.id(perLp), id -> new ArrayList<>())
                .add(listener.id(perLp)));
    int[] lpOf = new int[(int) (4 * perLp)];
    TestRun.of(() -> new Partners(listenersOf, lpOf))
        .steps(5)
        .layout(2, 2)
        .placement(Placement.BLOCK)
        .heuristic(heuristic)
        .migration(
            new MigrationSettings(1.1, 10, 3, 0, Long.MAX_VALUE, MigrationSettings.Balance.COUNT))
        .complete();
    return watched.stream().map(seat -> lpOf[(int) seat.id(perLp)]).toList();
  }

  /** In each step, every entity hears from its partner. */
  private static final class Partners implements Model {
    private final Map<Long, List<Long>> listenersOf;
    private final int[] lpOf;

    Partners(Map<Long, List<Long>> listenersOf, int[] lpOf) {
      this.listenersOf = listenersOf;
      this.lpOf = lpOf;
    }

    @Override
    public World world() {
      return World.withoutSpace().populate(lpOf.length, id -> new Talker());
    }

    final class Talker implements Entity<String> {
      @Override
      public void step(Self self) {
        lpOf[(int) self.id()] = TestRun.currentLp();
        listenersOf.getOrDefault(self.id(), List.of()).forEach(id -> self.send(id, "hello"));
      }
    }
  }
}
