package io.maha.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeLinesTest {
  @TempDir Path folder;

  private Stream<String> linesOf(String content) throws IOException {
    return WholeLines.of(Files.writeString(folder.resolve("rows"), content));
  }

  @Test
  void leavesOutALineThatIsStillBeingWritten() throws IOException {
    try (Stream<String> lines = linesOf("a\nb\r\nc")) {
      assertThat(lines).containsExactly("a", "b");
    }
  }

  @Test
  void anOverlongFirstLineFailsOnlyOnceTheCallerCanCloseTheFile() throws IOException {
    try (Stream<String> lines = linesOf("x".repeat(1 << 20))) {
      assertThatThrownBy(lines::toList).hasMessageContaining("longer than 64 KiB");
    }
  }
}
