package io.maha.runtime.models;

import static io.maha.runtime.models.Runs.metric;
import static io.maha.runtime.models.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.model.Entity;
import io.maha.model.Graph;
import io.maha.model.Model;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.models.Sensor;
import io.maha.runtime.Outcome;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SensorTest {
  private static final int SENSORS = 64;
  private static final int MOTES = SENSORS - 2;

  /** Entities of any model start where the seed and their id put them. */
  private static final class Survey implements Model {
    final double[][] points = new double[SENSORS][];

    @Override
    public World world() {
      return World.plane(80, 80).populate(SENSORS, id -> new Marker());
    }

    final class Marker implements Entity<Object> {
      @Override
      public void start(Self self) {
        points[(int) self.id()] = new double[] {self.x(), self.y()};
      }
    }
  }

  @Test
  void deliversFromJustThoseWithinTheHopLimitOfASink() {
    int[] reachable = IntStream.of(hopsToSink(15)).filter(hops -> hops > 0 && hops <= 3).toArray();

    Outcome.Complete result =
        Runs.run(
            field(
                model -> {
                  model.dutyCycle = 1;
                  model.alertProbability = 1;
                  model.maxHops = 3;
                }),
            5);

    assertThat(reachable.length).isBetween(5, MOTES - 5);
    assertThat(metric(result, "deliveryRatio.count")).isEqualTo(MOTES);
    assertThat(metric(result, "deliveryRatio.sum")).isEqualTo(reachable.length);
    assertThat(metric(result, "latency.max")).isEqualTo(IntStream.of(reachable).max().orElse(0));
    assertThat(metric(result, "latency.sum")).isEqualTo(metric(result, "hops.sum"));
  }

  @Test
  void sleepingDelaysAlertsButLosesNone() {
    assertThat(hopsToSink(22)).doesNotContain(Graphs.UNREACHED);

    Outcome.Complete result =
        Runs.runOnSeveralLayouts(
            field(
                model -> {
                  model.range = 22;
                  model.period = 5;
                  model.dutyCycle = 0.2;
                  model.alertProbability = 0.01;
                  model.maxHops = 12;
                }),
            120);

    assertThat(metric(result, "deliveryRatio.count")).isGreaterThan(20);
    assertThat(metric(result, "deliveryRatio.mean")).isEqualTo(1);
    assertThat(metric(result, "latency.sum")).isGreaterThan(metric(result, "hops.sum"));
  }

  @Test
  void aQuietFieldSpendsWhatItsDutyCycleSays() {
    Outcome.Complete result = Runs.run(field(model -> model.alertProbability = 0), 50);

    assertThat(metric(result, "energy")).isEqualTo(MOTES * 5 * (3 * 50 + 7));
  }

  @Test
  void aFlatBatterySilencesASensor() {
    Outcome.Complete result =
        Runs.run(
            field(
                model -> {
                  model.dutyCycle = 1;
                  model.alertProbability = 1;
                  model.maxHops = 1;
                  model.battery = 7 * 60;
                }),
            20);

    assertThat(metric(result, "lifetime.count")).isEqualTo(MOTES);
    assertThat(metric(result, "lifetime.mean")).isEqualTo(7);
    assertThat(metric(result, "alerts")).isEqualTo(7 * MOTES);
  }

  private static Supplier<Model> field(Consumer<Sensor> parameters) {
    return with(
        Sensor::new,
        model -> {
          model.entities = SENSORS;
          model.sensorsPerSink = SENSORS / 2;
          parameters.accept(model);
        });
  }

  private static int[] hopsToSink(double range) {
    Survey survey = new Survey();
    Runs.run(() -> survey, 1);
    double[][] at = survey.points;
    IntStream.Builder ends = IntStream.builder();
    for (int a = 0; a < SENSORS; a++) {
      for (int b = 0; b < a; b++) {
        if (Math.hypot(at[a][0] - at[b][0], at[a][1] - at[b][1]) <= range) {
          ends.add(a).add(b);
        }
      }
    }
    return Graphs.depths(Graph.of(SENSORS, ends.build().toArray()), 0, SENSORS / 2);
  }
}
