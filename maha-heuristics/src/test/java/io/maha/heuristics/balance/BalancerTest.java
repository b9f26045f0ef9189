package io.maha.heuristics.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BalancerTest {
  @Property(tries = 500, seed = "1")
  void everyLpEndsWithinATenthOfItsShare(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 12) int lps,
      @ForAll @IntRange(max = 500) int most) {
    Random random = new Random(seed);
    long[] counts = random.longs(lps, 0, most + 1).toArray();
    double[] weights = random.doubles(lps, 1, 4).toArray();
    double[] shares =
        Arrays.stream(weights).map(weight -> weight / Arrays.stream(weights).sum()).toArray();
    long total = Arrays.stream(counts).sum();

    for (int step = 0; step < 3; step++) {
      List<Flow> wanted = step == 0 ? List.of() : wishes(counts, random);
      Balancer.Plan plan = Balancer.plan(counts.clone(), shares, wanted, step);
      long[] unmoved = counts.clone();
      Stream.concat(plan.admitted().stream(), plan.ordered().stream())
          .forEach(
              flow -> {
                unmoved[flow.from()] -= flow.entities();
                counts[flow.from()] -= flow.entities();
                counts[flow.to()] += flow.entities();
              });

      assertThat(Arrays.stream(unmoved).min().orElseThrow()).isNotNegative();
      assertThat(plan.ordered().isEmpty() || step == 0).isTrue();
      for (int lp = 0; lp < lps; lp++) {
        double share = total * shares[lp];
        assertThat(Math.abs(counts[lp] - share))
            .isLessThanOrEqualTo(Math.max(1, 0.1 * share + 1e-9));
      }
    }
  }

  private static List<Flow> wishes(long[] counts, Random random) {
    List<Flow> wanted = new ArrayList<>();
    for (int from = 0; from < counts.length; from++) {
      int left = (int) counts[from];
      for (int to = 0; to < counts.length && left > 0; to++) {
        if (to != from && random.nextBoolean()) {
          wanted.add(new Flow(from, to, 1 + random.nextInt(left)));
          left -= wanted.get(wanted.size() - 1).entities();
        }
      }
    }
    return wanted;
  }

  @Test
  void lpsAtTheEdgeOfTheBandStillSwap() {
    List<Flow> wanted = List.of(new Flow(0, 1, 30), new Flow(1, 0, 50));

    assertThat(Balancer.plan(new long[] {109, 91}, new double[] {0.5, 0.5}, wanted, 0).admitted())
        .containsExactly(new Flow(0, 1, 30), new Flow(1, 0, 30));
  }
}
