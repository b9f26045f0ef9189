package io.maha.heuristics.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "at the factor, 10, 12, 11, 1, true",
    "below the factor, 20, 21, 11, -1, true",
    "with no local interactions, 0, 20, 11, 1, true",
    "before the window is full, 0, 19, 11, -1, false",
    "during the cooldown, 0, 20, 10, -1, true",
  })
  void ehaJudgesEachFullWindow(
      String name, int local, int remote, long stay, int destination, boolean forgets) {
    Listener entity = new Listener(1, local, remote, stay);

    assertThat(policy(new Eha()).destination(entity)).isEqualTo(destination);
    assertThat(entity.forgot).isEqualTo(forgets);
  }

  @Test
  void gaiaMovesThoseWhoseOwnThresholdIsPassedAndKeepsCounting() {
    Listener[] entities =
        LongStream.range(0, 4000)
            .mapToObj(id -> new Listener(id, 100, 110, 50))
            .toArray(Listener[]::new);
    Policy gaia = policy(new Gaia());

    assertThat(Arrays.stream(entities).filter(entity -> gaia.destination(entity) == 1).count())
        .isBetween(1900L, 2100L);
    assertThat(entities).noneMatch(entity -> entity.forgot);
  }

  @Test
  void gaiaThresholdsAverageTheFactor() {
    DoubleSummaryStatistics thresholds =
        LongStream.range(0, 10_000).mapToDouble(id -> Gaia.threshold(4, 1, id)).summaryStatistics();

    assertThat(thresholds.getAverage()).isCloseTo(4, within(0.05));
    assertThat(thresholds.getMin()).isBetween(2.0, 2.01);
    assertThat(thresholds.getMax()).isBetween(5.99, 6.0);
  }

  private static Policy policy(Heuristic heuristic) {
    return heuristic.policy(
        new PolicyContext(0, 2, 1, 100, MigrationSettings.DEFAULTS, Optional.empty()));
  }

  /** An entity on LP 0 that has heard from LP 1. */
  private static final class Listener implements Resident {
    private final long id;
    private final int local;
    private final int remote;
    private final long stay;
    boolean forgot;

    Listener(long id, int local, int remote, long stay) {
      this.id = id;
      this.local = local;
      this.remote = remote;
      this.stay = stay;
    }

    @Override
    public long id() {
      return id;
    }

    @Override
    public double x() {
      return 0;
    }

    @Override
    public double y() {
      return 0;
    }

    @Override
    public long stepsSinceArrival() {
      return stay;
    }

    @Override
    public int local() {
      return local;
    }

    @Override
    public int remote() {
      return remote;
    }

    @Override
    public int remoteFrom(int lp) {
      return lp == 1 ? remote : 0;
    }

    @Override
    public int busiestLp() {
      return 1;
    }

    @Override
    public long partnerOn(int lp) {
      return -1;
    }

    @Override
    public void forgetInteractions() {
      forgot = true;
    }

    @Override
    public int stateBytes() {
      return 0;
    }
  }
}
