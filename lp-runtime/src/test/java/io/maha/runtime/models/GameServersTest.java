package io.maha.runtime.models;

import static io.maha.runtime.models.Runs.metric;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.models.games.GameServers;
import io.maha.models.games.GameServers.ClientMigration;
import io.maha.runtime.Outcome;
import io.maha.runtime.Timeline.Synchronization;
import io.maha.runtime.engine.TestRun;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class GameServersTest {
  private static Outcome.Complete run(long seed, double seconds, Consumer<GameServers> parameters) {
    Consumer<GameServers> small =
        model -> {
          model.servers = 10;
          model.clients = 200;
          model.capacity = 30;
          model.probeSeconds = 5;
        };
    return TestRun.of(Runs.with(GameServers::new, small.andThen(parameters)))
        .events(Synchronization.CONSERVATIVE, seconds)
        .seed(seed)
        .complete();
  }

  @Test
  void simpleMigrationLowersTheMeanAndTheVarianceInEachOfTenReplications() {
    for (int seed = 1; seed <= 10; seed++) {
      Outcome.Complete fixed = run(seed, 30, model -> model.migration = ClientMigration.NONE);
      Outcome.Complete moving = run(seed, 30, model -> model.migration = ClientMigration.SIMPLE);

      assertThat(metric(fixed, "clientMigrations")).isZero();
      for (String name :
          new String[] {"playTime.mean", "playTime.variance", "clientPlayTime.variance"}) {
        assertThat(metric(moving, name)).as(name).isLessThan(metric(fixed, name));
      }
    }
  }

  @Test
  void inOneCalmAreaPlayTimeFollowsFromTheThesisTables() {
    Outcome.Complete calm =
        run(
            1,
            5,
            model -> {
              model.clients = 5000;
              model.capacity = 5000;
              model.areas = 1;
              model.congestion = 0;
              model.serviceMillis = 0;
              model.handoverMillis = 0;
              model.migration = ClientMigration.NONE;
            });

    double[][] classes = {
      {0.04, 27, 27, 5},
      {0.24, 40, 25, 4},
      {0.20, 64, 64, 3},
      {0.06, 128, 128, 3},
      {0.20, 128, 256, 2},
      {0.14, 128, 640, 2},
      {0.12, 10_000, 10_000, 2}
    };
    double expected = 0;
    for (double[] line : classes) {
      expected += line[0] * (2 * (line[3] + 1) * 8 + 42 * 8 / line[1] + 42 * 8 / line[2]);
    }
    assertThat(metric(calm, "playTime.mean")).isCloseTo(expected, withinPercentage(2));
  }

  @Test
  void fullServersAdmitNobodyAndEarlyClientsSwing() {
    Outcome.Complete full = run(1, 30, model -> model.capacity = 20);
    Outcome.Complete simple = run(1, 20, model -> {});
    Outcome.Complete early = run(1, 20, model -> model.migration = ClientMigration.EARLY);

    assertThat(metric(full, "clientPlayTime.count")).isEqualTo(200);
    // Places are free only until the last client has found its first server.
    assertThat(metric(run(1, 60, model -> model.capacity = 20), "clientMigrations"))
        .isEqualTo(metric(full, "clientMigrations"));
    assertThat(metric(early, "clientMigrations")).isGreaterThan(metric(simple, "clientMigrations"));
    assertThat(metric(simple, "forwarded")).isPositive();
  }
}
