package io.maha.runtime.checkpoint;

import static io.maha.runtime.engine.TestRun.assertSameAnswer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import io.maha.runtime.StepReport;
import io.maha.runtime.engine.Colony;
import io.maha.runtime.engine.TestRun;
import io.maha.runtime.store.BlobStore;
import io.maha.runtime.store.DirectoryStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  @TempDir Path folder;

  private static TestRun colony(int entities) {
    return TestRun.of(() -> new Colony(entities, true)).steps(35).heuristic("maha").eager();
  }

  private TestRun saved(int entities) {
    return colony(entities).checkpoints(every(10, new DirectoryStore(folder)));
  }

  private static CheckpointSettings every(long steps, BlobStore store) {
    return new CheckpointSettings(store, "colony", steps, Duration.ZERO);
  }

  @ParameterizedTest
  @CsvSource({
    "300, 1, 2, 3",
    "300, 5, 1, 1",
    "300, 4, 1, 4",
    "300, 3, 1, 8",
    "4, 8, 1, 3",
    "4, 2, 3, 3"
  })
  void aRunResumesOnAnyLayoutWithItsMessagesInFlight(
      int entities, int before, int peus, int lpsPerPeu) {
    Outcome.Complete undisturbed = saved(entities).lps(before).complete();

    TestRun resumed = saved(entities).layout(peus, lpsPerPeu);
    assertSameAnswer(resumed.complete(), undisturbed);
    assertSameAnswer(undisturbed, colony(entities).complete());
    assertThat(resumed.reports)
        .extracting(StepReport::step)
        .containsExactly(31L, 32L, 33L, 34L, 35L);
    assertThat(resumed.warnings).isEmpty();
  }

  @Test
  void aStopOnAnyPeuSavesAndStopsAll() {
    CheckpointSettings onlyOnStop = every(0, new DirectoryStore(folder));
    TestRun stopped = colony(300).layout(2, 2).checkpoints(onlyOnStop);
    stopped.onStep(report -> stopped.engines.get(1).requestStop());
    List<Outcome> outcomes = stopped.start().stream().map(outcome -> outcome.join()).toList();

    Outcome.Stopped first = (Outcome.Stopped) outcomes.get(0);
    assertThat(outcomes).containsOnly(new Outcome.Stopped(first.step(), true));
    TestRun resumed = colony(300).lps(3).checkpoints(onlyOnStop);
    assertSameAnswer(resumed.complete(), colony(300).complete());
    assertThat(resumed.startedFrom).isEqualTo(first.step()).isBetween(2L, 4L);
  }

  @Test
  void theClockAlsoBringsCheckpoints() throws IOException {
    colony(300)
        .lps(2)
        .checkpoints(
            new CheckpointSettings(new DirectoryStore(folder), "colony", 0, Duration.ofNanos(1)))
        .complete();

    assertThat(files(name -> name.endsWith(".manifest"))).isNotEmpty();
  }

  @Test
  void onlyTheLastTwoAreKeptAndOtherFilesAreLeftAlone() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    saved(300).lps(2).complete();

    assertThat(files(name -> true))
        .extracting(file -> file.getFileName().toString().replaceAll("step-0*(\\d+)-\\w+", "$1"))
        .containsExactly(
            "notes.txt",
            "20.manifest",
            "20.part-0",
            "20.part-1",
            "30.manifest",
            "30.part-0",
            "30.part-1");
  }

  @ParameterizedTest
  @CsvSource({
    "manifest, truncate",
    "manifest, flip",
    "manifest, empty",
    "part-1, truncate",
    "part-1, flip",
    "part-1, delete",
    "part-1, swap",
    "part-0, empty"
  })
  void aDamagedCheckpointIsPassedOverForTheOneBefore(String blob, String damage)
      throws IOException {
    Outcome.Complete undisturbed = saved(300).lps(2).complete();
    Path file = files(name -> name.contains("030-") && name.endsWith(blob)).get(0);
    byte[] bytes = Files.readAllBytes(file);
    switch (damage) {
      case "truncate" -> Files.write(file, Arrays.copyOf(bytes, bytes.length - 8));
      case "empty" -> Files.write(file, new byte[0]);
      case "delete" -> Files.delete(file);
      case "swap" ->
          Files.write(file, Files.readAllBytes(files(name -> name.endsWith(blob)).get(0)));
      default -> {
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
      }
    }

    TestRun resumed = saved(300).lps(3);
    assertSameAnswer(resumed.complete(), undisturbed);
    assertThat(resumed.startedFrom).isEqualTo(20);
    assertThat(resumed.warnings)
        .singleElement()
        .asString()
        .contains("damaged checkpoint of step 30", blob);
  }

  @ParameterizedTest
  @ValueSource(strings = {"part-1", "manifest"})
  void aWriteThatFailsLosesNoCommittedCheckpoint(String blob) throws IOException {
    BlobStore filling =
        new FullAt(
            new DirectoryStore(folder), name -> !name.contains("010-") && name.endsWith(blob));
    TestRun run = colony(300).lps(2).checkpoints(every(10, filling));
    Outcome.Complete first = run.complete();

    assertThat(run.warnings)
        .hasSize(2)
        .allMatch(warning -> warning.matches(".* was not saved: .*No space left"));
    assertThat(files(name -> true)).hasSize(3);
    TestRun resumed = saved(300);
    assertSameAnswer(resumed.complete(), first);
    assertThat(resumed.startedFrom).isEqualTo(10);
  }

  @Test
  void anotherExperimentsCheckpointIsRefusedAndKept() throws IOException {
    saved(300).complete();
    List<Path> before = files(name -> true);

    assertRefused(saved(300).seed(2).layout(2, 1), "its seed is 1, but this run's is 2");
    assertRefused(saved(300).steps(25), "this run has only 25 steps");
    assertRefused(
        colony(300)
            .checkpoints(
                new CheckpointSettings(new DirectoryStore(folder), "herd", 10, Duration.ZERO)),
        "it is of colony, but this run is of herd");
    assertThat(files(name -> true)).isEqualTo(before);
  }

  @Test
  void theSampleOfFormatOneStillResumes() throws Exception {
    Path sample = Path.of(getClass().getResource("/checkpoints/format-1").toURI());
    TestRun resumed = colony(40).lps(3).checkpoints(every(0, new DirectoryStore(sample)));

    assertSameAnswer(resumed.complete(), colony(40).complete());
    assertThat(resumed.startedFrom).isEqualTo(30);
  }

  private static void assertRefused(TestRun run, String reason) {
    assertThatThrownBy(run::complete)
        .hasMessageEndingWith(reason)
        .isInstanceOfSatisfying(
            RunFailure.class,
            failure -> assertThat(failure.kind()).isEqualTo(RunFailure.Kind.CHECKPOINT_REFUSED));
  }

  private List<Path> files(Predicate<String> named) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> named.test(file.getFileName().toString())).sorted().toList();
    }
  }

  private record FullAt(BlobStore store, Predicate<String> full) implements BlobStore {
    @Override
    public void put(String name, Content content) throws IOException {
      store.put(
          name,
          out -> {
            content.writeTo(out);
            if (full.test(name)) {
              throw new IOException("No space left");
            }
          });
    }

    @Override
    public InputStream open(String name) throws IOException {
      return store.open(name);
    }

    @Override
    public List<String> list() throws IOException {
      return store.list();
    }

    @Override
    public void delete(String name) throws IOException {
      store.delete(name);
    }
  }
}
