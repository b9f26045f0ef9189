package io.maha.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JVM says nothing when an option names a method that is not there. */
class JitOptionsTest {
  @Test
  void theMethodsThatOptionsNameExist() throws Exception {
    String options = Files.readString(Path.of("src/main/jvm/jit.options"));
    List<MatchResult> named =
        Pattern.compile(",([\\w.]+)::(\\w+)").matcher(options).results().toList();
    assertThat(named).isNotEmpty();
    for (MatchResult method : named) {
      assertThat(Class.forName(method.group(1)).getDeclaredMethods())
          .extracting(Method::getName)
          .contains(method.group(2));
    }
  }
}
