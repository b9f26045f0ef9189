package io.maha.api.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  @Test
  void aWriteThatFailsLeavesNothingBehind(@TempDir Path folder) throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken"));

    assertThatThrownBy(() -> Disk.write(taken, new byte[1]))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(Disk.files(folder)).isEmpty();
  }
}
