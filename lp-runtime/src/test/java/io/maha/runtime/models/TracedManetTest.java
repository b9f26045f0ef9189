package io.maha.runtime.models;

import static io.maha.runtime.models.Runs.metric;
import static io.maha.runtime.models.Runs.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.model.Model;
import io.maha.model.Trace;
import io.maha.model.TraceBuilder;
import io.maha.models.Manet;
import io.maha.runtime.Outcome;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracedManetTest {
  @Test
  void contactsAreThoseOfEveryPairInEveryStep() {
    Random random = new Random(1);
    TraceBuilder builder = new TraceBuilder();
    for (int node = 0; node < 30; node++) {
      builder.addNode("n" + node);
      double time = 1.7e9 + random.nextInt(40);
      for (int point = 3 + random.nextInt(6); point > 0; point--, time += random.nextInt(30)) {
        builder.add(node, time, random.nextDouble(-400, 100), random.nextDouble(-400, 100));
      }
    }
    Trace trace = builder.build();

    Outcome.Complete result = Runs.runOnSeveralLayouts(manet(trace, 100, 2), 70);

    assertContacts(result, trace, 100, 2);
    assertThat(metric(result, "interContactTime.count")).isGreaterThan(10);
  }

  static Supplier<Model> manet(Trace trace, double range, double secondsPerStep) {
    return manet(
        trace,
        model -> {
          model.range = range;
          model.secondsPerStep = secondsPerStep;
        });
  }

  static void assertContacts(Outcome.Complete result, Trace trace, double range, double seconds) {
    long contacts = 0;
    long stepsInContact = 0;
    long endedSteps = 0;
    long stepsBetween = 0;
    for (int a = 0; a < trace.nodes(); a++) {
      for (int b = 0; b < a; b++) {
        int lastChange = -1;
        boolean before = false;
        for (int step = 0; step < result.steps(); step++) {
          boolean now = inRange(trace, a, b, trace.bounds().start() + step * seconds, range);
          stepsInContact += now ? 1 : 0;
          if (now != before) {
            contacts += now ? 1 : 0;
            endedSteps += now ? 0 : step - lastChange;
            stepsBetween += now && lastChange >= 0 ? step - lastChange : 0;
            lastChange = step;
            before = now;
          }
        }
      }
    }
    assertThat(metric(result, "contacts")).isEqualTo((double) contacts);
    assertThat(metric(result, "neighbours.sum")).isEqualTo(2.0 * stepsInContact);
    assertThat(result.metrics().getOrDefault("contactDuration.sum", 0.0))
        .isEqualTo(endedSteps * seconds);
    assertThat(result.metrics().getOrDefault("interContactTime.sum", 0.0))
        .isEqualTo(stepsBetween * seconds);
  }

  private static boolean inRange(Trace trace, int a, int b, double time, double range) {
    return trace.isPresent(a, time)
        && trace.isPresent(b, time)
        && Math.hypot(trace.x(a, time) - trace.x(b, time), trace.y(a, time) - trace.y(b, time))
            <= range;
  }

  /** At 60 degrees north, a hundredth of a degree of longitude is 556 m. */
  @ParameterizedTest
  @CsvSource({"555, 0", "557, 1"})
  void degreesBecomeMetres(double range, int contacts) {
    TraceBuilder builder = new TraceBuilder().geographic(true);
    builder.add(builder.addNode("a"), 0, -10.00, 60).add(builder.addNode("b"), 0, -10.01, 60);

    assertThat(metric(Runs.run(manet(builder.build(), range, 1), 2), "contacts"))
        .isEqualTo(contacts);
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 3", "true, 0, 10", "false, 0.2, 1"})
  void onlyHostsThatArePresentPing(boolean alwaysPresent, double skipSeconds, int pings) {
    TraceBuilder builder = new TraceBuilder();
    builder.add(builder.addNode("a"), 0, 0, 0).add(0, 0.3, 5, 0);
    Consumer<Manet> parameters =
        model -> {
          model.secondsPerStep = 0.1;
          model.sendProbability = 1;
          model.alwaysPresent = alwaysPresent;
          model.skipSeconds = skipSeconds;
        };

    assertThat(metric(Runs.run(manet(builder.build(), parameters), 10), "sent")).isEqualTo(pings);
  }

  @Test
  void withoutATraceContactsAreMeasuredOnRequest() {
    Outcome.Complete plain = Runs.run(with(Manet::new, model -> model.entities = 2000), 2);
    Outcome.Complete measured =
        Runs.run(
            manet(
                Trace.EMPTY,
                model -> {
                  model.entities = 2000;
                  model.measureContacts = true;
                }),
            2);

    assertThat(plain.metrics()).containsOnlyKeys("sent", "received");
    assertThat(measured.metrics()).containsAllEntriesOf(plain.metrics());
    assertThat(metric(measured, "neighbours.mean"))
        .isCloseTo(1999 * Math.PI * 250 * 250 / 1e8, withinPercentage(5));
  }

  private static Supplier<Model> manet(Trace trace, Consumer<Manet> parameters) {
    return with(Manet::new, parameters.andThen(model -> model.trace = trace));
  }
}
