package io.maha.operator.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapTest {
  @ParameterizedTest
  @CsvSource({
    "-XX:+UseParallelGC, 128, 512",
    "-Xms32m, 32, 512",
    "-Xmx64m, 16, 64",
    "-XX:MaxHeapSize=64m, 16, 64",
    "-XX:MinHeapSize=256m, 256, 512",
    "-XX:InitialRAMPercentage=25, 256, 512"
  })
  void aJvmStartsWithItAndHeedsTheAdministrator(String later, long first, long greatest)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(new Heap(128 << 20, 512 << 20).options(List.of(later)));
    command.addAll(List.of(later, "-XX:MaxRAM=1g", "-XX:+PrintFlagsFinal", "-version"));
    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    String flags = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(jvm.waitFor()).as(flags).isZero();
    assertThat(flags)
        .containsPattern(" InitialHeapSize += " + (first << 20) + " ")
        .containsPattern(" MaxHeapSize += " + (greatest << 20) + " ");
  }
}
