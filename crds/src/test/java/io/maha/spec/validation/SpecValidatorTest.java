package io.maha.spec.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.maha.model.Model;
import io.maha.model.Parameter;
import io.maha.model.World;
import io.maha.models.Manet;
import io.maha.spec.RunSpec;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.reading.SpecReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecValidatorTest {
  private static final long GIB = 1L << 30;

  private final SpecValidator validator = SpecValidator.installed();

  private static SpecDocument document(String yaml) throws IOException {
    return SpecReader.read("run.yaml", new ByteArrayInputStream(yaml.getBytes(UTF_8)));
  }

  private ValidRun example(String... assignments) {
    SpecDocument document = SpecReader.read(Path.of("../examples/manet.yaml"));
    for (String assignment : assignments) {
      document = document.set(assignment);
    }
    return validator.validate(document);
  }

  @Test
  void needsOnlyAModelAndALength() throws IOException {
    ValidRun run = validator.validate(document("spec: {model: {name: manet}, steps: 1e3}"));

    assertThat(run.name()).isEqualTo("manet");
    assertThat(run.spec().steps()).isEqualTo(1000);
    assertThat(run.spec().peus()).isEqualTo(1);
    assertThat(run.spec().migration().factor()).isEqualTo(1.1);
    assertThat(run.spec().model().parameters()).containsEntry("mobility", "random-waypoint");
    assertThat(run.entities()).isEqualTo(10_000);
  }

  @Test
  void bindsAsJacksonWouldAndAcceptsItsOwnOutput() throws IOException {
    ValidRun run =
        example(
            "checkpoint.s3={endpoint: 'http://store:9000', bucket: runs}",
            "peuGroups=[{count: 1, pod: {labels: {a: b}, tolerations: [{key: k}]}}]",
            "migration.stopStep=5",
            "proximity=all-pairs");

    assertThat(run.spec()).isEqualTo(new ObjectMapper().treeToValue(run.resolved(), RunSpec.class));
    assertThat(validator.validate(run.resolved()).spec()).isEqualTo(run.spec());
  }

  @Test
  void setsTheParametersOfEachNewInstance() {
    ValidRun run = example("model.parameters.mobility=gaia-fast", "model.parameters.stateBytes=7");
    Manet model = (Manet) run.model().get();

    assertThat(model.mobility).isEqualTo(Manet.Mobility.GAIA_FAST);
    assertThat(model.stateBytes).isEqualTo(7);
    assertThat(run.model().get()).isNotSameAs(model);
  }

  @Test
  void namesTheExperimentByValuesAndNotBySpelling() {
    assertThat(
            example("model={name: flocking, parameters: {side: 5e2, range: 0.10}}", "peus=3")
                .model()
                .experiment())
        .isEqualTo("flocking entities=2000 range=0.1 side=500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          stpes=1                             | spec.stpes: unknown field; did you mean "steps"?
          lps=1                               | spec.lps: unknown field; did you mean "lpsPerPeu"?
          migration.coolDown=1                | did you mean "cooldown"?
          model.name=mannet                   | unknown model "mannet"; did you mean "manet"?
          model.parameters.rnage=1            | unknown parameter of manet; did you mean "range"?
          model.parameters.zzz=1              | of entities, side, area
          model.parameters.mobility=GAIA_SLOW | did you mean "gaia-slow"?
          migration.heuristic=gaja            | unknown heuristic "gaja"; did you mean "gaia"?
          proximity=allpairs                  | did you mean "all-pairs"?
          steps=0                             | spec.steps: must be at least 1, but is 0
          steps=1.5                           | must be a whole number, but is 1.5
          steps='10'                          | must be a whole number, but is the text "10"
          steps=null                          | spec.steps: is required
          seed=9223372036854775808            | fits 64 bits
          peus=4294967297                     | spec.peus: must be at most
          cellSize=1e999                      | must be a finite number
          migration=eha                       | must be a mapping with fields such as heuristic
          migration={startStep: 9, stopStep: 3} | must not be before startStep
          model.parameters.sendProbability=2  | must be at most 1, but is 2
          model.parameters.range=[1]          | spec.model.parameters.range: must be a number
          model.parameters.speedSpread=12     | spec.model.parameters.speedSpread: must not exceed speed
          checkpoint.volumeClaim=A_B          | must be of the form
          checkpoint.directory=''             | must have from 1 to 4096 characters
          checkpoint={directory: a, volumeClaim: b} | set at most one
          checkpoint.s3={endpoint: 'http://a..b', bucket: runs} | must be a URL
          pod.labels.a=1                      | spec.pod.labels.a: must be text in quotes
          peuGroups=[{pod: {}}]               | spec.peuGroups[0].count: is required
          """)
  void refusesWithTheFieldAndTheCause(String assignment, String message) {
    assertThatThrownBy(() -> example(assignment))
        .isInstanceOf(InvalidSpecException.class)
        .hasMessageStartingWith("--set: ")
        .hasMessageContaining(message)
        .satisfies(e -> assertThat(e.getMessage()).hasLineCount(1));
  }

  @Test
  void reportsEveryProblemAtItsLine() {
    String yaml =
        """
        metadata:
          name: ../Up
        spec:
          model:
            name: manet
            parameters:
              side: -1
          peus: 0
        """;
    assertThatThrownBy(() -> validator.validate(document(yaml)))
        .satisfies(
            e ->
                assertThat(e.getMessage().lines().map(line -> line.split(": must|: is", 2)[0]))
                    .containsExactly(
                        "run.yaml:2: metadata.name",
                        "run.yaml:8: spec.peus",
                        "run.yaml:3: spec.steps",
                        "run.yaml:7: spec.model.parameters.side"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {kind: Job, spec: {}}          | kind: must be SimulationRun
          {apiVersion: sim.maha.io/v9}   | apiVersion: must be sim.maha.io/v1alpha1
          {model: {name: manet}}         | model: belongs under spec
          {kind: SimulationRun}          | spec: is required
          {"\\e[2J": 1}                  | ?[2J: unknown field
          """)
  void refusesWhatIsNotASimulationRun(String yaml, String message) {
    assertThatThrownBy(() -> validator.validate(document(yaml))).hasMessageContaining(message);
  }

  @Test
  void refusesOnlyRunsThatCannotFit() {
    MemoryEstimate million =
        example("model.parameters.entities=1000000", "model.parameters.side=100000").memory();
    MemoryEstimate heavy = example("model.parameters.stateBytes=1000000").memory();
    MemoryEstimate largest =
        example("model.parameters={entities: 1e10, stateBytes: 67108864}", "peus=1024").memory();

    assertThat(million.checkHeap(GIB * 8 / 9)).isEmpty();
    assertThat(heavy.checkHeap(GIB).orElseThrow().message()).contains("9.3 GiB", "1.0 GiB");
    assertThat(largest.checkMachine(1024, 1024 * GIB)).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"1e3", "1e6", "1e8"})
  void aContainerIsAdmittedJustWhenItsHeapWouldBe(String entities) {
    MemoryEstimate need = example("model.parameters.entities=" + entities).memory();
    long least = need.containerBytes(need.leastHeapBytes());

    assertThat(need.checkContainer(least)).isEmpty();
    assertThat(need.checkHeap(need.heapWithin(least))).isEmpty();
    assertThat(need.checkContainer(least - 1)).isPresent();
    assertThat(need.checkHeap(need.heapWithin(least - 1))).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"1e3", "1e6", "1e8"})
  void theAdvisedContainerLeavesTheCollectorItsPart(String entities) {
    MemoryEstimate need = example("model.parameters.entities=" + entities).memory();
    long advised = need.advisedContainerBytes();

    assertThat(need.checkContainer(1).orElseThrow().message())
        .contains(MemoryEstimate.format(advised));
    // By default, the Parallel collector keeps a ninth of the heap empty.
    assertThat(need.checkHeap(need.heapWithin(advised) * 8 / 9)).isEmpty();
  }

  @Test
  void eachPeuNeedsLessOfALargerGang() {
    MemoryEstimate one = example("model.parameters.entities=1e7", "placement=spatial").memory();
    MemoryEstimate eight =
        example("model.parameters.entities=1e7", "placement=spatial", "peus=8").memory();

    assertThat(eight.heapBytes()).isBetween(one.heapBytes() / 8, one.heapBytes() / 6);
    assertThat(eight.heapBytes()).isGreaterThan(eight.leastHeapBytes());
  }

  public static final class Listed implements Model {
    @Parameter(help = "Not a type that a spec can set")
    List<String> names = List.of();

    @Override
    public World world() {
      return World.withoutSpace();
    }
  }

  @Test
  void refusesAParameterOfAnotherType() {
    assertThatThrownBy(() -> ModelType.of(Listed::new))
        .hasMessageContaining("Listed.names must be an int");
  }
}
