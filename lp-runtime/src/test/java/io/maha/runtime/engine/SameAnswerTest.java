package io.maha.runtime.engine;

import static io.maha.runtime.engine.TestRun.assertSameAnswer;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Model;
import io.maha.models.Manet;
import io.maha.runtime.Outcome;
import io.maha.runtime.ProximitySettings;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameAnswerTest {
  @Property(tries = 40, seed = "20190501", shrinking = ShrinkingMode.OFF)
  void anyLayoutAnswersAsOneLpDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 500) int entities,
      @ForAll boolean torus,
      @ForAll @IntRange(min = 1, max = 3) int peus,
      @ForAll @IntRange(min = 1, max = 4) int lpsPerPeu,
      @ForAll Placement placement,
      @ForAll("heuristics") Heuristic heuristic,
      @ForAll("proximities") ProximitySettings proximity) {
    Outcome.Complete alone =
        TestRun.of(() -> new Colony(entities, torus)).seed(seed).steps(25).complete();
    Outcome.Complete spread =
        TestRun.of(() -> new Colony(entities, torus))
            .seed(seed)
            .steps(25)
            .layout(peus, lpsPerPeu)
            .placement(placement)
            .heuristic(heuristic)
            .eager()
            .proximity(proximity)
            .complete();
    assertSameAnswer(spread, alone);
  }

  /** One LP holds enough to prefetch, and each of two does not. */
  @ParameterizedTest
  @CsvSource({"TORUS, 250, 0.5", "PLANE, 0, 0.5", "PLANE, 1e13, 0.001", "TORUS, 9000, 0.001"})
  void prefetchingChangesNoAnswer(Manet.Area area, double range, double sendProbability) {
    Supplier<Model> hosts =
        () -> {
          Manet model = Manets.of(Prefetcher.MIN_RESIDENTS + 1000);
          model.area = area;
          model.range = range;
          model.sendProbability = sendProbability;
          return model;
        };

    assertSameAnswer(
        TestRun.of(hosts).steps(4).complete(), TestRun.of(hosts).steps(4).lps(2).complete());
  }

  @Provide
  Arbitrary<Heuristic> heuristics() {
    return Arbitraries.of(Heuristic.installed());
  }

  @Provide
  Arbitrary<ProximitySettings> proximities() {
    return Combinators.combine(
            Arbitraries.of(ProximitySettings.Algorithm.class),
            Arbitraries.of(0.0, 0.3, 7.0, 1000.0),
            Arbitraries.of(false, true))
        .as(ProximitySettings::new);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, gaia, BLOCK, GRID",
    "1, 3, eha, SPATIAL, SQUARES",
    "1, 8, maha, RANDOM, ALL_PAIRS",
    "1, 32, maha, SPATIAL, GRID",
    "2, 1, eha, RANDOM, GRID",
    "2, 16, gaia, RANDOM, GRID",
    "3, 1, maha, BLOCK, GRID",
  })
  void migrationBirthAndDeathChangeNothing(
      int peus,
      int lpsPerPeu,
      String heuristic,
      Placement placement,
      ProximitySettings.Algorithm algorithm) {
    Outcome.Complete spread =
        colony()
            .layout(peus, lpsPerPeu)
            .heuristic(heuristic)
            .eager()
            .placement(placement)
            .proximity(new ProximitySettings(algorithm, 0, false))
            .complete();

    assertSameAnswer(spread, colony().complete());
    assertThat(spread.traffic().migrations()).isGreaterThan(500);
    for (String metric : new String[] {"born", "died", "letters"}) {
      assertThat(spread.metrics().get(metric).longValue()).as(metric).isGreaterThan(300);
    }
  }

  /** Each LP has several times the broadcasts to pass on that fit in one wave. */
  @Test
  void deliveryInWavesChangesNothing() {
    Supplier<Model> crowd = () -> new Colony(120_000, true);

    assertSameAnswer(
        TestRun.of(crowd).steps(2).lps(4).complete(), TestRun.of(crowd).steps(2).complete());
  }

  @Test
  void seedsDiffer() {
    assertThat(LongStream.range(-2, 3).mapToObj(seed -> colony().seed(seed).complete().digest()))
        .doesNotHaveDuplicates();
  }

  @Test
  void theSameLayoutAlsoRepeatsItsTraffic() {
    for (Heuristic heuristic : Heuristic.installed()) {
      assertThat(colony().layout(2, 2).heuristic(heuristic).complete().traffic())
          .as(heuristic.name())
          .isEqualTo(colony().layout(2, 2).heuristic(heuristic).complete().traffic());
    }
  }

  /** Users compare digests between versions and machines. A new value here breaks that promise. */
  @Test
  void digestsStayAsReleased() {
    assertThat(colony().complete().digest())
        .isEqualTo("a3f9397166e8d5006e9fe1fba083e647453dc8e12f6991701c8d4f0d9e736cca");
    assertThat(TestRun.of(Manets::small).steps(50).complete().digest())
        .isEqualTo("4601a4e71a6abd50c9b3bba5fc6f1914afa238e945e1f04e87fae7f9b7b0fbe1");
  }

  private static TestRun colony() {
    return TestRun.of(() -> new Colony(800, true)).steps(40);
  }
}
