package io.maha.runtime.load;

import io.maha.runtime.metrics.CostClock;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Measures how many entity-steps an LP does in a second of work. Used on the LP's own thread. */
public final class SpeedMeter {
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final CostClock clock;
  private final int lpsPerPeu;
  private long entitySteps;
  private long workBefore;
  private long cpuBefore = cpuNanos();

  public SpeedMeter(CostClock clock, int lpsPerPeu) {
    this.clock = clock;
    this.lpsPerPeu = lpsPerPeu;
  }

  public void stepped(int entities) {
    entitySteps += entities;
  }

  /** The speed since the last call, or 0 if there was no work. */
  public double read() {
    long work = clock.workNanos();
    long cpu = cpuNanos();
    // Under a CPU quota an LP runs at full speed until it is frozen, so its clock alone would call
    // it fast as soon as it is relieved. What it can keep up is set by the quota.
    double rationed = Math.min(cpu - cpuBefore, work - workBefore) * lpsPerPeu / CpuLimit.cores();
    double nanos = Math.max((double) (work - workBefore), rationed);
    double speed = nanos > 0 ? entitySteps * 1e9 / nanos : 0;
    entitySteps = 0;
    workBefore = work;
    cpuBefore = cpu;
    return speed;
  }

  private long cpuNanos() {
    return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : 0;
  }
}
