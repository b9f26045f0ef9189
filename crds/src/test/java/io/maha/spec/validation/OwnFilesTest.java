package io.maha.spec.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.spec.code.CodeFile;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specs that name code and inputs. */
class OwnFilesTest {
  private static final String MODEL =
      """
      import io.maha.model.*;
      public class Net implements Model {
        @Parameter(help = "Who knows whom") Graph graph = Graph.EMPTY;
        @Parameter(help = "Where it starts") String source = "";
        public World world() {
          return World.withoutSpace().populate(graph.vertices(), id -> new Entity<Object>() {});
        }
      }
      """;

  @TempDir Path folder;

  private ValidRun validate(String spec) throws IOException {
    Path file = Files.writeString(folder.resolve("run.yaml"), "spec: {steps: 1, " + spec + "}");
    return SpecValidator.installed().validate(SpecReader.read(file));
  }

  private String experiment(String source, String edges) throws IOException {
    Path own = Files.createTempDirectory(folder, "own");
    Files.writeString(own.resolve("Net.java"), source);
    Files.writeString(own.resolve("edges.txt"), edges);
    return validate(
            "model: {file: %s/Net.java, parameters: {graph: %<s/edges.txt}}"
                .formatted(own.getFileName()))
        .model()
        .experiment();
  }

  @Test
  void findsFilesBesideTheSpecAndResolvesThemForAnyDirectory() throws IOException {
    Files.writeString(folder.resolve("any name.java"), "\uFEFF" + MODEL.replace("\n", "\r\n"));
    Files.writeString(folder.resolve("edges.txt"), "1 2\n2 3\n");
    ValidRun run =
        validate("model: {file: any name.java, parameters: {graph: edges.txt, source: 3}}");

    assertThat(run.entities()).isEqualTo(3);
    assertThat(run.spec().model().name()).isEqualTo("net");
    assertThat(run.spec().model().parameters())
        .containsEntry("graph", folder.toRealPath().resolve("edges.txt").toString())
        .containsEntry("source", "3");
  }

  @Test
  void anExperimentFollowsTheContentOfItsFilesAndNotTheirPlace() throws IOException {
    assertThat(experiment(MODEL, "1 2\n2 3\n"))
        .isEqualTo(experiment(MODEL, "1 2\n2 3\n"))
        .isNotEqualTo(experiment(MODEL, "1 2\n1 3\n"))
        .isNotEqualTo(experiment(MODEL + "// edited", "1 2\n2 3\n"));
  }

  @Test
  void loadsAJar() throws IOException {
    CodeFile code = CodeFile.load(Files.writeString(folder.resolve("Net.java"), MODEL));
    code.saveCompiled(folder);
    assertThat(validate("model: {file: " + code.sha256() + ".jar}").model().name())
        .isEqualTo("net");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model: {}                                             | spec.model.name: is required
          model: {file: Absent.java}                            | Absent.java: no such file
          model: {file: run.yaml}                               | must be a .java file or a .jar
          model: {file: Broken.java}                            | Broken.java:6: cannot find symbol
          model: {file: text.jar}                               | text.jar: cannot be read as a jar
          model: {file: Net.java, name: nett}                   | did you mean "net"?
          model: {file: Net.java, parameters: {graph: no.txt}}  | run.yaml:1: spec.model.parameters.graph:
          model: {name: manet}, migration: {file: Net.java}     | spec.migration.heuristic: is required with
          model: {name: manet}, migration: {file: Net.java, heuristic: a} | has no class that implements
          """)
  void refusesWithTheCause(String spec, String message) throws IOException {
    Files.writeString(folder.resolve("Net.java"), MODEL);
    Files.writeString(folder.resolve("Broken.java"), MODEL.replace("vertices", "nodes"));
    Files.writeString(folder.resolve("text.jar"), MODEL);
    assertThatThrownBy(() -> validate(spec))
        .isInstanceOf(InvalidSpecException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aResourceIsAdmittedWithoutItsCodeBeingLoaded() throws IOException {
    Path broken = Files.writeString(folder.resolve("Broken.java"), "not Java");
    JsonNode spec =
        SpecReader.value(
            "{model: {file: '" + broken + "', parameters: {any: 1}}, steps: 1, replications: 2}");

    AdmittedSpec admitted = SpecValidator.installed().admit(spec);
    assertThat(admitted.sized()).isFalse();
    assertThat(admitted.spec().model().parameters()).containsKey("any");
    assertThatThrownBy(() -> SpecValidator.installed().validate(spec))
        .hasMessage("spec.model.file: names a file, and none can be read here");
  }
}
