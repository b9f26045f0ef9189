package io.maha.runtime.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CpuLimitTest {
  @TempDir Path root;

  @Test
  void theTightestAncestorLimitsAUnifiedGroup() throws IOException {
    write("self", "0::/pods/a\n");
    write("fs/pods/a/cpu.max", "max 100000\n");
    write("fs/pods/cpu.max", "25000 100000\n");
    assertThat(cores()).isEqualTo(0.25);
  }

  @Test
  void aContainerFindsItsVersionOneLimitAtTheRoot() throws IOException {
    write("self", "4:memory:/x\n3:cpu,cpuacct:/kubepods/hidden\n");
    write("fs/cpu/cpu.cfs_quota_us", "150000\n");
    write("fs/cpu/cpu.cfs_period_us", "100000\n");
    assertThat(cores()).isEqualTo(1.5);
  }

  @Test
  void withoutControlGroupsThereIsNoLimit() {
    assertThat(cores()).isInfinite();
  }

  private double cores() {
    return CpuLimit.cores(root.resolve("self"), root.resolve("fs"));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
