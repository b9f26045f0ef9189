package io.maha.runtime.models;

import static io.maha.runtime.models.Runs.metric;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.maha.inputs.GraphInput;
import io.maha.inputs.Inputs;
import io.maha.model.Graph;
import io.maha.model.ParameterException;
import io.maha.models.hla.HlaFederation;
import io.maha.runtime.Outcome;
import io.maha.runtime.Timeline.Synchronization;
import io.maha.runtime.engine.TestRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HlaFederationTest {
  private static final double LOAD = 110 * 8 / 1000.0;

  private static Outcome.Complete run(double seconds, Consumer<HlaFederation> parameters) {
    return TestRun.of(Runs.with(HlaFederation::new, parameters))
        .events(Synchronization.CONSERVATIVE, seconds)
        .complete();
  }

  private static Outcome.Complete slowLinks(double seconds, int queuePackets) {
    return run(
        seconds,
        model -> {
          model.bandwidth = 1000;
          model.delay = 0.01;
          model.queuePackets = queuePackets;
        });
  }

  @Test
  void theFirstQueueIsMarkovian() {
    Outcome.Complete result = slowLinks(2e6, 1000);

    assertThat(metric(result, "queue.federate1>router"))
        .isCloseTo(LOAD * LOAD / (1 - LOAD), withinPercentage(5));
    assertThat(metric(result, "drops")).isZero();
  }

  @Test
  void aFiniteQueueLosesWhatTheFormulaSays() {
    int places = 1 + 3;
    double expected = (1 - LOAD) * Math.pow(LOAD, places) / (1 - Math.pow(LOAD, places + 1));

    Outcome.Complete result = slowLinks(2e5, 3);

    assertThat(metric(result, "loss.federate1>router")).isCloseTo(expected, withinPercentage(3));
    assertThat(
            metric(result, "updatesSent")
                - metric(result, "updateLatency.count")
                - metric(result, "drops"))
        .isBetween(0.0, 20.0);
  }

  private static double rate(Consumer<HlaFederation> topology) {
    Consumer<HlaFederation> roles =
        model -> {
          model.publishers = "";
          model.regulating = "federate2";
          model.constrained = "federate1";
        };
    return metric(run(100, roles.andThen(topology)), "advanceRate.min");
  }

  @Test
  void timeAdvancesOnceInARoundTripOfTheRegulatingFederate() {
    double far =
        rate(model -> model.links = "federate1 router; federate2 router 2e6 0.1; rti router");
    double near =
        rate(model -> model.links = "federate1 router\nfederate2 router 2e6 .05\nrti router");

    assertThat(far).isCloseTo(1 / (2 * 0.105), withinPercentage(2));
    assertThat(near / far).isCloseTo(4.84 / 2.7, withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        graph [ node [ id 1 label "federate1" ] node [ id 3 label "rti" ] node [ id 2 label "federate2" ]
          edge [ source 1 target 3 ] edge [ source 3 target 2 Delay 0.1 LinkSpeedRaw 64000.0 ] ]
        """,
        """
        <graphml><key id="d" for="edge" attr.name="delay"/><key id="b" attr.name="bandwidth"/><graph>
          <node id="federate1"/><node id="rti"/><node id="federate2"/><edge source="federate1" target="rti"/>
          <edge source="federate2" target="rti"><data key="d">0.1</data><data key="b">6.4e4</data></edge>
        </graph></graphml>
        """
      })
  void aFileGivesTheSameNetworkAsTheSpec(String content, @TempDir Path folder) throws IOException {
    Graph graph =
        ((GraphInput) Inputs.read(Files.writeString(folder.resolve("net"), content))).graph();

    assertThat(rate(model -> model.topology = graph))
        .isEqualTo(rate(model -> model.links = "federate1 rti; federate2 rti 64000 0.1"))
        .isBetween(4.0, 4.9);
  }

  @ParameterizedTest
  @EnumSource
  void despiteLossesFiftyFederatesAdvanceAndHearNothingLate(HlaFederation.Advance advance) {
    Outcome.Complete result =
        run(
            60,
            model -> {
              StringBuilder links = new StringBuilder("rti hub 2e6 0.005 12");
              for (int i = 0; i < 50; i++) {
                links.append("; f").append(i).append(" hub 2e6 ").append(0.002 * (1 + i % 7));
              }
              model.links = links.toString();
              model.publishers = "f0:a, f1:b";
              model.subscribers = "f2:a, f3:a, f3:b";
              model.regulating = "f4*";
              model.constrained = "f*";
              model.advance = advance;
            });

    assertThat(metric(result, "drops")).isPositive();
    assertThat(metric(result, "retransmissions")).isPositive();
    assertThat(metric(result, "advanceRate.count")).isEqualTo(50);
    assertThat(metric(result, "advanceRate.min")).isGreaterThan(0.05);
    assertThat(metric(result, "interactionLead.count")).isGreaterThan(500);
    assertThat(metric(result, "interactionLead.min")).isNotNegative();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rti a; a | link 2 must be two different nodes",
        "rti a fast | link 1 has a bandwidth that is not a plain number",
        "rti a 1 0 | the link rti>a needs a bandwidth and a delay above 0",
        "rti a; a rti | joins the same two nodes twice",
        "a b | rti is not a node of the links, such as a",
        "rti a; federate1 b | federate1 has no path to the RTI"
      })
  void badLinksAreRefused(String links, String message) {
    HlaFederation model = new HlaFederation();
    model.links = links;

    assertThatThrownBy(model::world)
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining(message);
  }
}
