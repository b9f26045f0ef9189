package io.maha.spec.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.reading.SpecReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final SpecValidator VALIDATOR = SpecValidator.installed();

  private static JsonNode spec(String fields) {
    return SpecReader.value("{model: {name: manet}, steps: 10, seed: 7, " + fields + "}");
  }

  @Test
  void makesEveryCombinationAndGivesReplicasConsecutiveSeeds() {
    ValidRun study =
        VALIDATOR.validate(
            spec("replications: 3, sweep: {model.parameters.range: [1, 2.5], lpsPerPeu: [1, 4]}"));

    assertThat(study.points())
        .map(point -> point.first().spec().lpsPerPeu() + " " + point.first().world().range())
        .containsExactly("1 1.0", "1 2.5", "4 1.0", "4 2.5");
    assertThat(study.totalSteps()).isEqualTo(120);
    ValidRun replica = study.points().get(3).replica(2);
    assertThat(replica.spec().seed()).isEqualTo(9);
    assertThat(VALIDATOR.validate(replica.resolved()).isStudy()).isFalse();
    assertThat(VALIDATOR.validate(study.resolved()).spec()).isEqualTo(study.spec());
  }

  @Test
  void eachPointKeepsTheTimeThatFitsItWhenTheStudyIsReadAgain() {
    ValidRun study =
        VALIDATOR.validate(
            SpecReader.value(
                "{model: {name: phold}, endTime: 100, sweep: {model.parameters.lookahead: [0.5,"
                    + " 0]}}"));

    assertThat(study.steps()).isEqualTo(4);
    assertThat(VALIDATOR.validate(study.resolved()).points())
        .map(point -> point.first().steps() + " " + point.first().spec().synchronization())
        .containsExactly("4 CONSERVATIVE", "1000 OPTIMISTIC");
  }

  @Test
  void admissionReservesMemoryForTheRunsAtATime() {
    MemoryEstimate one = VALIDATOR.admit(spec("replications: 1")).memory();
    assertThat(VALIDATOR.admit(spec("replications: 9, study: {concurrency: 3}")).memory())
        .isEqualTo(one.times(3));
    assertThat(VALIDATOR.admit(spec("replications: 2")).memory()).isEqualTo(one.times(2));
  }

  @Test
  void setReachesASweepsList() {
    ObjectNode root = JsonNodeFactory.instance.objectNode().set("spec", spec("peus: 1"));
    SpecDocument document =
        SpecDocument.of("test", root).set("sweep.model.parameters.range=[1, 2, 3]");
    assertThat(VALIDATOR.validate(document).points()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep: {migration.heuristc: [eha]}          | did you mean "migration.heuristic"?
          sweep: {model.file: [a.java]}               | spec.sweep.model.file: unknown setting
          sweep: {model.parameters.rnage: [1]}        | spec.sweep.model.parameters.rnage: unknown parameter
          sweep: {model.parameters.range: [1, -1]}    | spec.sweep.model.parameters.range: must be at least
          sweep: {model.parameters.range: [1, 1.0]}   | lists a value twice
          sweep: {lpsPerPeu: [1, 0]}                  | spec.sweep.lpsPerPeu: must be at least 1
          sweep: {lpsPerPeu: []}                      | needs at least one value
          sweep: {lpsPerPeu: 2}                       | must be a list
          sweep: {peus: [1, 2]}                       | must not exceed spec.peus
          sweep: {seed: [1, 2]}, replications: 6000   | has 2 points and 12000 runs
          sweep: {steps: [9, 3]}, study: {warmupSteps: 3} | spec.study.warmupSteps: must be less than steps
          study: {precision: {measure: lcr, relative: 0.1}} | spec.replications: is the most
          """)
  void refusesWithTheField(String fields, String message) {
    assertThatThrownBy(() -> VALIDATOR.admit(spec(fields)))
        .isInstanceOf(InvalidSpecException.class)
        .hasMessageContaining(message);
  }
}
