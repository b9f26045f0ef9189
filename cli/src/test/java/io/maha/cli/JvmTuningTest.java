package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JIT's options stand in two files, and the JVM says nothing of a method that is not there. */
class JvmTuningTest {
  private static final Path SCRIPT = Path.of("../maha");
  private static final Path CHART = Path.of("../charts/maha/values.yaml");
  private static final String JIT_OPTION = "-XX:[-+]?\\w*(Tier|Inline|Loop|Compile)[^\\s')]*";

  @Test
  void podsCompileAsALaptopDoes() throws IOException {
    assertThat(matches(CHART, JIT_OPTION).stream().map(MatchResult::group))
        .isNotEmpty()
        .containsExactlyElementsOf(
            matches(SCRIPT, JIT_OPTION).stream()
                .map(MatchResult::group)
                .filter(option -> !option.contains("TieredStopAtLevel"))
                .toList());
  }

  @Test
  void theMethodsThatAreKeptFromInliningExist() throws Exception {
    List<MatchResult> named = matches(SCRIPT, "dontinline,([\\w.]+)::(\\w+)");
    assertThat(named).isNotEmpty();
    for (MatchResult method : named) {
      assertThat(Class.forName(method.group(1)).getDeclaredMethods())
          .extracting(Method::getName)
          .contains(method.group(2));
    }
  }

  private static List<MatchResult> matches(Path file, String pattern) throws IOException {
    return Pattern.compile(pattern).matcher(Files.readString(file)).results().toList();
  }
}
