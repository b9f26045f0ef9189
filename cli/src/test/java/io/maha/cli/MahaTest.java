package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** What the command says without running anything. */
class MahaTest extends InThisProcess {
  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsValid(Path example) {
    assertThat(maha("validate", example.toString())).as(err::toString).isZero();
    assertThat(out.toString()).startsWith("valid: ");
  }

  @Test
  void listsModelsWithTheirParametersAndTheHeuristics() {
    assertThat(maha("models")).isZero();
    assertThat(out.toString())
        .contains(
            "manet: ", "sendProbability: 0.5", "(number from 0 up to 1)", "gaia-slow | ", "  eha ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          runn x                                         | Did you mean: maha run?
          rnu x                                          | Usage: maha
          run                                            | give a FILE to run, or --resume DIR
          run absent.yaml                                | absent.yaml: no such file
          run ../examples/manet.yaml --jsn               | --json
          run ../examples/manet.yaml --out pom.xml       | pom.xml is not a folder
          run --resume src                               | src: has no run.json
          run --resume a --out b                         | leave out --out
          validate ../examples/manet.yaml --set step=1   | did you mean "steps"?
          validate ../examples/manet.yaml --set peus=999 | of memory, but there is
          """)
  void refusesBadInputWithExitCodeTwo(String line, String message) {
    assertThat(maha((Object[]) line.split(" "))).isEqualTo(2);
    assertThat(err.toString()).startsWith("error: ").contains(message).doesNotContain("\tat ");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void withoutACommandShowsTheUsage() {
    assertThat(maha()).isEqualTo(2);
    assertThat(err.toString()).contains("Usage: maha", "validate");
  }

  @Test
  void eachCommandIsLoadedAloneAndHasTheHelpThatItHasAmongAll() {
    Map<String, CommandLine> all = Maha.commandLineFor().getSubcommands();
    assertThat(all).containsKeys("new", "run", "cancel");
    all.forEach(
        (name, command) -> {
          assertThat(Maha.commandLineFor(name).getSubcommands()).containsOnlyKeys(name);
          assertThat(maha(name, "--help")).isZero();
          assertThat(out.toString()).isEqualTo(command.getUsageMessage());
        });
  }

  @Test
  void leavesTheUsersOwnFilesAlone(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("steps.csv"), "mine");
    assertThat(maha("run", "../examples/manet.yaml", "--out", folder.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("has a steps.csv that maha did not write");
    assertThat(folder.toFile().list()).containsExactly("steps.csv");
  }
}
