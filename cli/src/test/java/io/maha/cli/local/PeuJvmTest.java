package io.maha.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.spec.validation.MemoryEstimate;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeuJvmTest {
  private static final long MIB = 1 << 20;
  private static final MemoryEstimate MEMORY =
      new MemoryEstimate(500 * MIB, 900 * MIB, 50 * MIB, 150 * MIB);

  private static PeuJvm jvm(String... options) {
    return new PeuJvm(List.of(options), 400 * MIB, 10_000 * MIB, 8);
  }

  @Test
  void peusShareTheMachine() {
    assertThat(jvm().command(MEMORY, 4))
        .contains("-Xmx1925m", "-XX:+UseParallelGC", "-XX:ParallelGCThreads=2");
    assertThat(jvm().check(MEMORY, 12)).isEmpty();
    assertThat(jvm().check(MEMORY, 13)).isPresent();
  }

  @Test
  void theUsersOptionsStandExceptThoseThatClaimAPort() {
    PeuJvm jvm = jvm("-Xmx400m", "-XX:+UseZGC", "-Dmine=1", "-agentlib:jdwp=address=5005");
    assertThat(jvm.command(MEMORY, 2))
        .contains("-XX:+UseZGC", "-Dmine=1")
        .filteredOn(option -> option.matches("-Xmx.*|-agentlib.*|.*UseParallelGC"))
        .containsExactly("-Xmx400m");
    assertThat(jvm.check(MEMORY, 2)).isPresent();
  }

  @Test
  void aWorkerInheritsNoHeapSizeInAnySpelling() {
    PeuJvm jvm =
        jvm(
            "-Xms1g",
            "-Xmx2g",
            "-XX:MinHeapSize=1g",
            "-XX:InitialHeapSize=1g",
            "-XX:MaxHeapSize=2g",
            "-Xss4m");

    assertThat(jvm.commandWithoutHeap())
        .contains("-Xss4m")
        .noneMatch(option -> option.matches("-Xm.*|-XX:\\w+HeapSize=.*"));
  }

  @Test
  void childrenShareTheCommandsClassData() {
    String archive = "-XX:SharedArchiveFile=classes.jsa";

    assertThat(jvm(archive).command(MEMORY, 2)).contains(archive);
    assertThat(jvm(archive).commandWithoutHeap()).contains(archive);
  }
}
