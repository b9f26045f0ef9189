package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.cli.local.ResultFiles;
import io.maha.spec.code.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's model, from {@code new} to a result that is run again, all in this process. */
class OwnModelTest extends InThisProcess {
  private static final String COUNTING =
      """
      import io.maha.model.*;
      public class Counting implements Model {
        static int everywhere;
        int inModel;
        final Counter ticks = new Counter();
        public World world() { return World.torus(9, 9).populate(30, id -> new Cell()); }
        class Cell implements Entity<Object> {
          double value;
          %s
          public void step(Self self) { if (self.step() >= 3 && self.id() >= 4) { %s; } }
        }
      }
      """;

  @TempDir Path folder;

  private Path counting(String field, String statement) throws IOException {
    return Files.writeString(folder.resolve("Counting.java"), COUNTING.formatted(field, statement));
  }

  @Test
  void goesFromNewToAReportAndChecksTheDigestOfARerun() throws IOException {
    Path spec = folder.resolve("world.yaml");
    Path model = folder.resolve("WorldModel.java");
    Path result = folder.resolve("out/result.json");
    assertThat(maha("new", folder.resolve("world"))).as(err::toString).isZero();
    assertThat(maha("new", folder.resolve("world"))).isEqualTo(2);
    assertThat(maha("models", model)).isZero();
    assertThat(out.toString()).contains("birds: 1000", "How far a bird sees");
    assertThat(maha("check", spec, "--steps", 5)).as(err::toString).isZero();

    assertThat(maha("run", spec, "--set", "steps=5", "--out", folder.resolve("out")))
        .as(err::toString)
        .isZero();
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("\"frames\":[{\"step\":0,", Sha256.of(Files.readAllBytes(model)));
    assertThat(maha("run", result, "--set", "lpsPerPeu=1", "--out", folder.resolve("again")))
        .as(err::toString)
        .isZero();
    assertThat(err.toString()).contains("The digest is that of");

    Files.writeString(model, Files.readString(model).replace("0.02", "0.03"));
    assertThat(maha("run", result, "--out", folder.resolve("again"))).isEqualTo(1);
    assertThat(err.toString())
        .contains(
            "WorldModel.java is not the file that the result was made with",
            "error: the digest is ");
    assertThat(maha("run", "--resume", folder.resolve("out"))).isEqualTo(2);
    assertThat(err.toString()).contains("spec.model.file: has other content");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value = ++everywhere              | entity 4 (Cell) differs in step 3: field value | a static field
          value = Math.random()             | entity 4 (Cell) differs in step 3: field value | self.random()
          value = System.nanoTime()         | entity 4 (Cell) differs in step 3: field value | a clock
          value = ++inModel                 | (Cell) differs in step 3: field value          | a field of the model
          self.moveBy(Math.random(), 0)     | entity 4 (Cell) differs in step 3: its position | a second time
          ticks.add(System.nanoTime() >> 8) | a metric differs in step 3: ticks              | a clock
          throw new Error("boom")           | entity                                         | boom (Counting.java:10)
          """)
  void checkNamesWhatDiffersFirst(String statement, String finding, String advice)
      throws IOException {
    assertThat(maha("check", counting("", statement))).as(err::toString).isEqualTo(1);
    assertThat(err.toString()).contains(finding, advice);
  }

  /** Layouts that stepped at once would often read the same millisecond. */
  @RepeatedTest(10)
  void checkBlamesACoarseClock() throws IOException {
    assertThat(maha("check", counting("", "value = System.currentTimeMillis()"))).isEqualTo(1);
    assertThat(err.toString()).contains("entity 4 (Cell) differs in step 3", "a clock");
  }

  @Test
  void aResultWithoutProvenanceStillOpens() throws IOException {
    Files.copy(
        Path.of("../lp-runtime/src/test/resources/io/maha/runtime/peu/result-v1.json"),
        folder.resolve("result.json"));
    assertThat(maha("report", folder)).as(err::toString).isZero();
    assertThat(folder.resolve("report.html")).content().contains("0123456789abcdef");
  }

  @Test
  void validationRefusesStateThatCannotMigrate() throws IOException {
    counting("Object seen = new java.util.HashSet<Long>();", "");
    assertThat(
            maha(
                "validate",
                Files.writeString(
                    folder.resolve("a.yaml"), "spec: {model: {file: Counting.java}, steps: 1}")))
        .isEqualTo(2);
    assertThat(err.toString()).contains("field Cell.seen cannot migrate");
  }

  @Test
  void runsAUsersHeuristic() throws IOException {
    Files.writeString(
        folder.resolve("Swap.java"),
        """
        import io.maha.heuristics.*;
        public class Swap implements Heuristic {
          public String name() { return "swap"; }
          public String description() { return ""; }
          public Policy policy(PolicyContext context) { return resident -> 1 - context.lp(); }
        }
        """);
    counting("", "");
    Path spec =
        Files.writeString(
            folder.resolve("a.yaml"),
            "spec: {model: {file: Counting.java}, steps: 20, lpsPerPeu: 2, migration: {file:"
                + " Swap.java, heuristic: swap}}");
    assertThat(maha("run", spec, "--json", "--out", folder.resolve("out")))
        .as(err::toString)
        .isZero();
    assertThat(ResultFiles.parse(out.toString()).path("migrations").asLong()).isGreaterThan(30);
  }

  @Test
  void aWarmUpLeavesItsStepsOutOfTheTotalsButNotOutOfTheDigest() throws IOException {
    counting("", "ticks.add(self.step())");
    Path spec =
        Files.writeString(
            folder.resolve("a.yaml"), "spec: {model: {file: Counting.java}, steps: 6}");
    assertThat(maha("run", spec, "--json", "--out", folder.resolve("out")))
        .as(err::toString)
        .isZero();
    JsonNode whole = ResultFiles.parse(out.toString());
    assertThat(
            maha(
                "run",
                spec,
                "--json",
                "--out",
                folder.resolve("out"),
                "--set",
                "study.warmupSteps=4"))
        .isZero();
    JsonNode warm = ResultFiles.parse(out.toString());

    assertThat(whole.at("/metrics/ticks").asLong()).isEqualTo(26 * (3 + 4 + 5 + 6));
    assertThat(warm.at("/metrics/ticks").asLong()).isEqualTo(26 * (5 + 6));
    assertThat(warm.path("digest")).isEqualTo(whole.path("digest"));
  }
}
