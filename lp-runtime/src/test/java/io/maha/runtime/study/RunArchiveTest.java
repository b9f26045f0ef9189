package io.maha.runtime.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.runtime.store.DirectoryStore;
import io.maha.spec.reading.SpecReader;
import io.maha.spec.validation.SpecValidator;
import io.maha.spec.validation.ValidRun;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunArchiveTest {
  /** The first replication of the second point, as the first release named it. */
  private static final String RELEASED_NAME = "run-f06dc55c692888efab8cd0c8-0.result.json";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        {model: {name: flocking}, steps: 9, peus: 2, replications: 2, study: {warmupSteps: 1},
         migration: {stopStep: 8}, sweep: {peus: [1, 2], lpsPerPeu: [3]}}
        """,
        """
        {sweep: {lpsPerPeu: [3], peus: [1, 2], migration.window: [20], migration.stopStep: [8]},
         migration: {balance: count, factor: 1.10}, study: {warmupSteps: 1, concurrency: 2},
         replications: 2, peus: 4, steps: 9, model: {parameters: {side: 5e2}, name: flocking}}
        """
      })
  void findsAReleasedRunHoweverTheSpecIsWritten(String spec) throws IOException {
    try (InputStream result =
        getClass().getResourceAsStream("/io/maha/runtime/peu/result-v1.json")) {
      Files.copy(result, folder.resolve(RELEASED_NAME));
    }
    ValidRun study = SpecValidator.installed().validate(SpecReader.value(spec));
    Schedule schedule = new Schedule(2, 2, null);
    List<String> warnings = new ArrayList<>();

    new RunArchive(new DirectoryStore(folder), study.points(), warnings::add)
        .restore(schedule, study.runs());

    assertThat(IntStream.range(0, study.runs()).filter(schedule::isNeeded))
        .containsExactly(0, 2, 3);
    assertThat(warnings).isEmpty();
  }
}
