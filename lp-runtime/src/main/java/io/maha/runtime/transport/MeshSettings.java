package io.maha.runtime.transport;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * How one PEU reaches the others.
 *
 * @param peu this PEU's index
 * @param run with the attempt, marks every frame; frames with other marks are dropped
 * @param endpoints each PEU's UDP address, this one's too, which it binds; names that do not
 *     resolve yet are retried; may be empty when there is one PEU
 * @param directory for Aeron's logs, best in shared memory; it is created, and deleted once the
 *     logs are mapped or the attempt fails
 * @param sharedMemoryBytes the most that the logs may take; they need at least 200 KiB for each of
 *     {@code lpsPerPeu * (2 * peus - 1)} streams, plus 10 MiB, and gain from up to 16 times that
 * @param connectTimeout how long the other PEUs may take to come
 * @param peerTimeout how long a PEU may be silent before it counts as lost
 * @param concurrentRuns the runs that share this PEU, this one included
 */
public record MeshSettings(
    int peu,
    long run,
    int attempt,
    List<InetSocketAddress> endpoints,
    Path directory,
    long sharedMemoryBytes,
    Duration connectTimeout,
    Duration peerTimeout,
    int concurrentRuns) {

  /** For a run that has its PEUs to itself. */
  public MeshSettings(
      int peu,
      long run,
      int attempt,
      List<InetSocketAddress> endpoints,
      Path directory,
      long sharedMemoryBytes,
      Duration connectTimeout,
      Duration peerTimeout) {
    this(
        peu, run, attempt, endpoints, directory, sharedMemoryBytes, connectTimeout, peerTimeout, 1);
  }
}
