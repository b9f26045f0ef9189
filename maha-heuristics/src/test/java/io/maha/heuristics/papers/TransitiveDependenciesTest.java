package io.maha.heuristics.papers;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Intentions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TransitiveDependenciesTest {
  @Property(tries = 300, seed = "1")
  void eachGoesWhereFollowingItsPartnersLeads(
      @ForAll long seed, @ForAll @IntRange(max = 30) int size) {
    Random random = new Random(seed);
    Intentions moves = new Intentions();
    for (int entity = 0; entity < size; entity++) {
      moves.add(entity, random.nextInt(size + 3), random.nextInt(8), random.nextInt(8));
    }
    List<Integer> expected =
        IntStream.range(0, size).mapToObj(move -> follow(moves, move)).toList();

    TransitiveDependencies.resolve(moves);

    assertThat(IntStream.range(0, size).mapToObj(moves::to).toList()).isEqualTo(expected);
  }

  /** The rule as the paper words it, one entity at a time. Here a move's number is its entity. */
  private static int follow(Intentions moves, int start) {
    List<Integer> path = new ArrayList<>();
    int move = start;
    while (!path.contains(move)) {
      path.add(move);
      if (moves.partner(move) >= moves.size()) {
        return moves.to(move);
      }
      move = (int) moves.partner(move);
    }
    return moves.from(Collections.min(path.subList(path.indexOf(move), path.size())));
  }

  /** A recursive walk would overflow the stack here, and a quadratic one would not finish. */
  @Test
  void aChainOfAMillionIsResolved() {
    int length = 1_000_000;
    Intentions moves = new Intentions();
    for (int entity = 0; entity < length; entity++) {
      moves.add(entity, entity + 1, 0, entity == length - 1 ? 2 : 1);
    }

    TransitiveDependencies.resolve(moves);

    assertThat(IntStream.range(0, length).map(moves::to).distinct()).containsExactly(2);
  }
}
