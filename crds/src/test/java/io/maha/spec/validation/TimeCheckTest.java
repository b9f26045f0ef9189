package io.maha.spec.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.spec.reading.SpecDocument;
import io.maha.spec.reading.SpecReader;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeCheckTest {
  private static ValidRun example(String name, String assignments) {
    SpecDocument document = SpecReader.read(Path.of("../examples/" + name + ".yaml"));
    for (String assignment : assignments.split(" ", -1)) {
      document = document.set(assignment);
    }
    return SpecValidator.installed().validate(document);
  }

  @ParameterizedTest
  @CsvSource({
    "synchronization=null, conservative, 1000",
    "synchronization=null model.parameters.lookahead=0, optimistic, 1000",
    "endTime=100, conservative, 20",
    "endTime=1, conservative, 1",
    "steps=7 synchronization=optimistic, optimistic, 7"
  })
  void fillsInWhatFollowsFromTheLookahead(String assignments, String synchronization, long steps) {
    ValidRun run = example("phold", assignments);

    assertThat(run.resolved().findPath("synchronization").asText()).isEqualTo(synchronization);
    assertThat(run.steps()).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          phold | model.parameters.lookahead=0     | larger lookahead, or use optimistic
          phold | model.parameters.lookahead=1e-15 | lost in rounding
          phold | synchronization=time-stepped     | must be conservative or optimistic
          phold | endTime=null steps=5             | spec.endTime: is required, since the model phold
          phold | endTime=0                        | spec.endTime: must be
          manet | endTime=5                        | spec.endTime: does not apply
          manet | synchronization=optimistic       | since the model manet is time-stepped
          manet | federation={}                    | needs an event-driven model
          """)
  void refusesAWayOfKeepingTimeThatDoesNotFit(String model, String assignments, String message) {
    assertThatThrownBy(() -> example(model, assignments)).hasMessageContaining(message);
  }
}
