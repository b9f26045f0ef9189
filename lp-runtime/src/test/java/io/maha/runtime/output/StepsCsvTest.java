package io.maha.runtime.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.model.World;
import io.maha.runtime.RunFailure;
import io.maha.runtime.StepReport;
import io.maha.runtime.Timeline;
import io.maha.runtime.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsCsvTest {
  @TempDir Path folder;

  private static StepReport report(long step) {
    Map<String, Number> metrics =
        new TreeMap<>(Map.of("load", step, "wait", step == 1 ? Double.NaN : 0.5));
    return new StepReport(step, 9, new Traffic(3, 1, 2, 50, 60), Traffic.NONE, 1.25, metrics);
  }

  private Path write(String name, long after, long through) {
    try (StepsCsv csv = new StepsCsv(folder.resolve(name), Timeline.STEPPED, 9)) {
      csv.continueAfter(after);
      for (long step = after + 1; step <= through; step++) {
        csv.add(report(step));
      }
    }
    return folder.resolve(name);
  }

  @Test
  void hasAHeaderAndOneRowAStep() {
    assertThat(write("steps.csv", 0, 2))
        .hasContent(
            """
            step,entities,local,remote,lcr,migrations,load,networkBytes,ipcBytes,metrics.load,metrics.wait
            1,9,3,1,0.75,2,1.25,50,60,1,
            2,9,3,1,0.75,2,1.25,50,60,2,0.5
            """);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 9, 12})
  void resumingGivesTheFileOfAnUnbrokenRun(int checkpoint) throws IOException {
    Files.writeString(write("broken.csv", 0, 12), "1", APPEND);
    assertThat(write("broken.csv", checkpoint, 20))
        .hasSameBinaryContentAs(write("whole.csv", 0, 20));
  }

  @Test
  void aFileThatWasDeletedGetsItsHeaderBack() throws IOException {
    assertThat(Files.readAllLines(write("steps.csv", 5, 6)))
        .map(line -> line.split(",", -1)[0])
        .containsExactly("step", "6");
  }

  @Test
  void rowsAreInTheFileBeforeTheirCheckpointCommits() throws IOException {
    Path file = folder.resolve("steps.csv");
    try (RunFiles recorder = new RunFiles(file, World.withoutSpace(), Timeline.STEPPED, 9, 0)) {
      recorder.started(0);
      recorder.stepped(report(1));
      recorder.committing(1);
      assertThat(Files.readAllLines(file)).hasSize(2);
    }
  }

  @Test
  void aFaultNamesTheFile() {
    assertThatThrownBy(() -> write("absent/steps.csv", 0, 1))
        .isInstanceOf(RunFailure.class)
        .hasMessageStartingWith("cannot write " + folder);
  }
}
