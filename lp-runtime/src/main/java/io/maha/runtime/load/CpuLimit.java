package io.maha.runtime.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The CPU quota of this process's control group. The JVM rounds it up to whole cores, which hides
 * that a pod may have a third of one.
 */
public final class CpuLimit {
  private CpuLimit() {}

  /** The cores allowed, or infinity if there is no limit or none can be read. */
  public static double cores() {
    return cores(Path.of("/proc/self/cgroup"), Path.of("/sys/fs/cgroup"));
  }

  static double cores(Path memberships, Path mount) {
    double cores = Double.POSITIVE_INFINITY;
    for (String line : read(memberships).split("\n", -1)) {
      String[] fields = line.split(":", 3);
      if (fields.length < 3) {
        continue;
      }
      boolean unified = fields[1].isEmpty();
      if (unified || Arrays.asList(fields[1].split(",", -1)).contains("cpu")) {
        // A limit on any ancestor holds too, and a container sees its own group as the root.
        Path root = unified ? mount : mount.resolve("cpu");
        for (Path group = Path.of(root + fields[2]);
            group != null && group.startsWith(root);
            group = group.getParent()) {
          cores = Math.min(cores, limitOf(group, unified));
        }
      }
    }
    return cores;
  }

  private static double limitOf(Path group, boolean unified) {
    String text =
        unified
            ? read(group.resolve("cpu.max"))
            : read(group.resolve("cpu.cfs_quota_us"))
                + " "
                + read(group.resolve("cpu.cfs_period_us"));
    if (!text.matches("\\d+ \\d+")) {
      return Double.POSITIVE_INFINITY;
    }
    String[] quotaAndPeriod = text.split(" ", 2);
    return Double.parseDouble(quotaAndPeriod[0]) / Double.parseDouble(quotaAndPeriod[1]);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file).strip();
    } catch (IOException absent) {
      return "";
    }
  }
}
