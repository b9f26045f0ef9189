package io.maha.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the checked-in files to the types. With {@code -Dregenerate} it writes them first. */
class GeneratedFilesTest {
  private static final Path ROOT = Path.of("..");

  private static void assertCurrent(String file, String generated) throws IOException {
    Path path = ROOT.resolve(file);
    if (System.getProperty("regenerate") != null) {
      Files.writeString(path, generated);
    }
    assertThat(path)
        .as("to update, run: mvn test -pl crds -am -Dregenerate")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(generated);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crds", "charts/maha/crds"})
  void theCrdMatchesTheTypes(String folder) throws IOException {
    assertCurrent(folder + "/simulationruns.sim.maha.io.yaml", CrdGenerator.yaml());
  }

  @Test
  void theReferenceMatchesTheTypes() throws IOException {
    assertCurrent("docs/spec.md", SpecReference.markdown());
  }

  @Test
  void theCrdFitsTheAnnotationThatPlainApplyKeeps() {
    assertThat(CrdGenerator.definition().toString().getBytes(StandardCharsets.UTF_8))
        .hasSizeLessThan(256 << 10);
  }
}
