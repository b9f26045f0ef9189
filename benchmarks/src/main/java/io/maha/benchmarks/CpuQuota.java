package io.maha.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * A control group with a CPU quota, as Kubernetes makes for a CPU limit. It needs Linux and root.
 */
final class CpuQuota implements AutoCloseable {
  private static final Path MOUNT = Path.of("/sys/fs/cgroup");
  private static final int PERIOD_MICROS = 100_000;

  private final Path group;

  CpuQuota(double cores) throws IOException {
    String name = "maha-benchmark-" + ProcessHandle.current().pid();
    long quota = Math.round(cores * PERIOD_MICROS);
    boolean unified = Files.exists(MOUNT.resolve("cgroup.controllers"));
    group = (unified ? MOUNT : ownVersionOneGroup()).resolve(name);
    if (!Files.isWritable(group.resolveSibling("cgroup.procs"))) {
      throw new IOException("limiting a PEU's CPU needs root");
    }
    Files.createDirectory(group);
    if (unified) {
      Files.writeString(group.resolve("cpu.max"), quota + " " + PERIOD_MICROS);
    } else {
      Files.writeString(group.resolve("cpu.cfs_period_us"), String.valueOf(PERIOD_MICROS));
      Files.writeString(group.resolve("cpu.cfs_quota_us"), String.valueOf(quota));
    }
  }

  /** Below this process's own group, so that its limits still hold. */
  private static Path ownVersionOneGroup() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/cgroup")).stream()
        .map(line -> line.split(":", 3))
        .filter(fields -> List.of(fields[1].split(",", -1)).contains("cpu"))
        .map(fields -> Path.of(MOUNT.resolve("cpu") + fields[2]))
        .findFirst()
        .orElseThrow(() -> new IOException("this machine has no CPU control group"));
  }

  /** Waits for a command's two PEUs to start, and puts the later one in the group. */
  void holdLastPeu(ProcessHandle command) throws IOException, InterruptedException {
    while (command.isAlive()) {
      List<ProcessHandle> peus =
          command
              .children()
              .filter(child -> child.info().command().orElse("").endsWith("java"))
              .toList();
      if (peus.size() == 2) {
        long pid =
            peus.stream().max(Comparator.comparingLong(ProcessHandle::pid)).orElseThrow().pid();
        Files.writeString(group.resolve("cgroup.procs"), String.valueOf(pid));
        return;
      }
      Thread.sleep(10);
    }
  }

  @Override
  public void close() throws IOException {
    Files.delete(group);
  }
}
