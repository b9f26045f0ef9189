package io.maha.control;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one PEU process is told, apart from its {@link Secret}s. A launcher runs {@link
 * #MAIN_CLASS} with {@link #JVM_OPTIONS} and {@link #arguments()}.
 *
 * <p>A PEU serves {@link PeuClient} from its start. When its part ends it writes a {@link
 * TerminationMessage}, and stays up until it is released or terminated. SIGTERM makes all PEUs save
 * a checkpoint and stop, and then ends the one that got it. {@link PeuEnding} has the exit codes.
 *
 * @param spec a SimulationRun in YAML or JSON; the number of peers replaces its {@code peus}, and
 *     its relative paths start from the working directory
 * @param index this PEU's place among the peers
 * @param peers every PEU of the attempt, this one included
 * @param bindAddress the IP address of this PEU's own interface, not a wildcard
 * @param checkpoints where the run is saved and resumed from, or null for nowhere
 * @param stepsCsv where PEU 0 writes a row for each step, with the run's other files beside it, or
 *     null
 * @param terminationMessage where the PEU writes how it ended, or null
 * @param endsWithInput whether the PEU ends when its standard input closes, as a parent's death
 *     does
 * @param exchange the run's {@link FileExchange}, or null if its files are in place
 */
public record PeuLaunch(
    Path spec,
    Attempt attempt,
    int index,
    List<Peer> peers,
    String bindAddress,
    SharedMemory sharedMemory,
    Timeouts timeouts,
    @Nullable Checkpoints checkpoints,
    @Nullable Path stepsCsv,
    @Nullable Path terminationMessage,
    boolean endsWithInput,
    @Nullable URI exchange) {

  public static final String MAIN_CLASS = "io.maha.runtime.peu.PeuMain";

  /**
   * What the libraries need to run without warnings on Java 17 and later. Add heap and collector.
   */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
          "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
          "-Dsun.misc.unsafe.memory.access=allow");

  /**
   * One start of all a run's PEUs.
   *
   * @param runId the same in all attempts, and different for each run
   * @param number rises with each start, whatever its reason
   * @param restarts how many of the earlier attempts failed, for the result
   * @param runStarted what the result's total time counts from
   */
  public record Attempt(String runId, int number, int restarts, Instant runStarted) {}

  /**
   * Where a PEU listens.
   *
   * @param host an IP address, or a name that need not resolve yet
   * @param aeronPort UDP; a study takes one for each run at a time, from this one up
   * @param loadMapPort TCP; only PEU 0 listens on it
   * @param controlPort TCP
   */
  public record Peer(String host, int aeronPort, int loadMapPort, int controlPort) {}

  /**
   * Room for Aeron's logs.
   *
   * @param directory the PEU creates and deletes it, so it cannot be a mount point itself
   */
  public record SharedMemory(Path directory, long bytes) {}

  /**
   * How long a PEU waits.
   *
   * @param connect for the others to come
   * @param peer for a silent one, before it counts as lost
   * @param stop for the checkpoint after SIGTERM
   */
  public record Timeouts(Duration connect, Duration peer, Duration stop) {}

  /**
   * Where and how often the run is saved.
   *
   * @param defaultInterval applies if the spec sets no period; zero saves only on a stop
   */
  public record Checkpoints(StoreLocation store, Duration defaultInterval) {}

  public PeuLaunch {
    peers = List.copyOf(peers);
    if (index < 0 || index >= peers.size()) {
      throw new IllegalArgumentException("there is no PEU " + index + " among " + peers.size());
    }
  }

  public Peer self() {
    return peers.get(index);
  }

  /** The program's arguments. They hold no secret. */
  public List<String> arguments() {
    return LaunchArguments.format(this);
  }

  /**
   * The inverse of {@link #arguments()}.
   *
   * @throws IllegalArgumentException naming the argument that is missing, unknown or malformed
   */
  public static PeuLaunch parse(List<String> arguments) {
    return LaunchArguments.parse(arguments);
  }

  /** The secrets that {@link Secret#read(Map)} must find in this PEU's environment. */
  public List<Secret> secrets() {
    StoreLocation store = checkpoints == null ? null : checkpoints.store();
    if (store instanceof StoreLocation.S3) {
      return List.of(Secret.RUN, Secret.S3_ACCESS_KEY_ID, Secret.S3_SECRET_ACCESS_KEY);
    }
    if (store instanceof StoreLocation.Server) {
      return List.of(Secret.RUN, Secret.STORE_TOKEN);
    }
    return List.of(Secret.RUN);
  }
}
