package io.maha.cli.local;

import com.sun.management.OperatingSystemMXBean;
import io.maha.control.PeuLaunch;
import io.maha.spec.reading.Problem;
import io.maha.spec.validation.MemoryEstimate;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The JVM of a child PEU: the command's own, with the user's options and a share of the machine.
 *
 * @param options those that the command's JVM was given, wherever they came from
 * @param ownHeapBytes the greatest heap of the command's JVM
 */
public record PeuJvm(List<String> options, long ownHeapBytes, long machineBytes, int cores) {
  private static final double USABLE_SHARE = 0.85;

  /** Options that claim a port or a file, which only one process can have. */
  private static final String EXCLUSIVE =
      "(-agentlib:jdwp|-Xrunjdwp|-Dcom.sun.management.jmxremote|-XX:ArchiveClassesAtExit).*";

  private static final String GREATEST_HEAP = "(-Xmx|-XX:MaxHeapSize=).*";
  private static final String FIRST_HEAP = "(-Xms|-XX:(Initial|Min)HeapSize=).*";

  public static PeuJvm likeThisOne() {
    return new PeuJvm(
        ManagementFactory.getRuntimeMXBean().getInputArguments(),
        Runtime.getRuntime().maxMemory(),
        ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize(),
        Runtime.getRuntime().availableProcessors());
  }

  /** The refusal of a run whose PEUs do not fit, if they do not. */
  Optional<Problem> check(MemoryEstimate memory, int peus) {
    return memory
        .checkMachine(peus, usableBytes())
        .or(() -> setsHeap() ? memory.checkHeap(ownHeapBytes) : Optional.empty());
  }

  /** How many runs of this size the PEUs can make at a time, and at least one. */
  int runsThatFit(MemoryEstimate run, int peus) {
    double room = (double) usableBytes() / peus - (double) run.overheadBytes();
    return (int) Math.max(1, room / (double) (run.heapBytes() + run.sharedMemoryBytes()));
  }

  /** The command line up to the main class. */
  List<String> command(MemoryEstimate memory, int peus) {
    List<String> sizes = new ArrayList<>();
    sizes.add("-XX:ParallelGCThreads=" + Math.max(1, cores / peus));
    if (!setsHeap()) {
      long share = usableBytes() / peus;
      long heap = share - memory.besideHeapBytes();
      sizes.add("-Xmx" + (heap >> 20) + "m");
      sizes.add("-Xms" + (Math.min(heap, memory.heapBytes()) >> 20) + "m");
    }
    return command(sizes);
  }

  /** The same for a JVM whose heap another program chooses. */
  public List<String> commandWithoutHeap() {
    return command(List.of()).stream()
        .filter(option -> !option.matches(GREATEST_HEAP) && !option.matches(FIRST_HEAP))
        .toList();
  }

  private List<String> command(List<String> sizes) {
    List<String> command = new ArrayList<>();
    command.add(ChildJvm.java());
    command.addAll(PeuLaunch.JVM_OPTIONS);
    // A killed JVM would leave its counters' file behind.
    command.add("-XX:-UsePerfData");
    if (!has("-XX:\\+Use\\w+GC")) {
      command.add("-XX:+UseParallelGC");
    }
    command.addAll(sizes);
    options.stream().filter(option -> !option.matches(EXCLUSIVE)).forEach(command::add);
    command.add("-cp");
    command.add(System.getProperty("java.class.path"));
    return command;
  }

  private long usableBytes() {
    return (long) (USABLE_SHARE * (double) machineBytes);
  }

  private boolean setsHeap() {
    return has(GREATEST_HEAP);
  }

  private boolean has(String pattern) {
    return options.stream().anyMatch(option -> option.matches(pattern));
  }
}
