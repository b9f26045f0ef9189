package io.maha.spec.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.model.Model;
import io.maha.model.Parameter;
import io.maha.model.World;
import io.maha.spec.reading.SpecReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentTest {
  /** The built-in model, as a later release might have it. */
  static final class Flocking implements Model {
    @Parameter(help = "As before")
    int entities = 2000;

    @Parameter(help = "As before")
    double side = 500;

    @Parameter(help = "As before")
    double range = 10;

    @Parameter(help = "New")
    double wind = 0;

    @Override
    public World world() {
      return World.torus(side, side);
    }
  }

  private static String experiment(SpecValidator validator, String model, String length) {
    return validator
        .validate(SpecReader.value("{model: " + model + ", " + length + ": 9}"))
        .model()
        .experiment();
  }

  /** Add lines, and never change one: stored checkpoints and studies have them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          steps   | flocking entities=2000 range=10 side=500
          endTime | game-servers areas=5 capacity=150 clients=2000 congestion=0.5 congestionSeconds=60 earlyFactor=1.2 handoverMillis=10 latencySigma=0.6 localMillis=8 migration=simple networkSeed=1 probeSeconds=30 remoteMillis=120 requestsPerSecond=2 servers=20 serviceMillis=2
          steps   | gossip edgesPerNode=3 entities=10000 forwardProbability=1 graphSeed=1 maxHops=0 rumourProbability=0 source=""
          endTime | hla-federation advance=tar bandwidth=2000000 computeSeconds=0 constrained="" controlBytes=40 delay=0.005 interactionBytes=110 interactionProbability=0.5 links="federate1 router; federate2 router; rti router" lookahead=1 publishers="federate1" queuePackets=50 regulating="" rti="rti" subscribers="federate2" timeStep=1 updateBytes=110 updateRate=1
          steps   | manet alwaysPresent=false area=torus coordinates=auto entities=10000 measureContacts=false messageBytes=1 mobility=random-waypoint range=250 secondsPerStep=1 sendProbability=0.5 side=10000 skipSeconds=0 speed=11 speedSpread=0 stateBytes=100 traffic=broadcast
          endTime | phold entities=1024 lookahead=0.1 mean=1 remote=0.25 startEvents=1
          steps   | sensor activeEnergy=60 alertProbability=0.00002 battery=0 dutyCycle=0.3 entities=10000 listenEnergy=50 maxHops=10 period=10 range=15 sensorsPerSink=100 sleepEnergy=1 spacing=10
          """)
  void linesStayAsReleased(String length, String line) {
    String model = "{name: " + line.substring(0, line.indexOf(' ')) + "}";

    assertThat(experiment(SpecValidator.installed(), model, length)).isEqualTo(line);
  }

  @Test
  void everyBuiltInModelListsItsFirstParameters() {
    assertThat(Experiment.FIRST_PARAMETERS).containsOnlyKeys(ModelCatalogue.installed().names());
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "wind: 0, ''", "wind: 2.5, ' wind=2.5'"})
  void aLaterParameterIsNamedOnlyAwayFromItsDefault(String parameters, String named) {
    SpecValidator later =
        new SpecValidator(
            new ModelCatalogue(List.of(ModelType.of(Flocking::new))), Heuristic.installed());

    assertThat(experiment(later, "{name: flocking, parameters: {" + parameters + "}}", "steps"))
        .isEqualTo("flocking entities=2000 range=10 side=500" + named);
  }
}
