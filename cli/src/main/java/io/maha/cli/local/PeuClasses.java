package io.maha.cli.local;

import io.maha.control.LoopbackPorts;
import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.runtime.peu.Rehearsal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.agrona.IoUtil;

/**
 * Class-data sharing for child PEUs, which would each spend seconds on loading Hazelcast and gRPC.
 * The command's own archive lacks those, since they would slow the start of a single PEU.
 */
public record PeuClasses(Path archive) {
  /** The launch script names the archive, and deletes it when the jars change. */
  private static final String PROPERTY = "maha.peuClasses";

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_MILLIS = 100;
  private static final long SHARED_MEMORY_BYTES = 16 << 20;

  /** Long enough to read the load map. */
  private static final String SMALL_RUN =
      """
      spec:
        model: {name: manet, parameters: {entities: 200, side: 1000}}
        steps: 410
        placement: spatial
      """;

  public static Optional<PeuClasses> ofThisCommand() {
    return Optional.ofNullable(System.getProperty(PROPERTY)).map(Path::of).map(PeuClasses::new);
  }

  /** The JVM's option, if there is an archive. */
  Optional<String> option() {
    return archive.toFile().length() > 0
        ? Optional.of("-XX:SharedArchiveFile=" + archive)
        : Optional.empty();
  }

  public boolean isToBeRecorded() {
    return !Files.exists(archive) && Files.isWritable(archive.resolveSibling("."));
  }

  /** PEUs work without the archive, so a failure only leaves an empty one, to try no more. */
  public void record(BooleanSupplier interrupted) throws InterruptedException {
    try {
      Path folder = Files.createTempDirectory(archive.resolveSibling("."), "rehearsal");
      try {
        Path recorded = folder.resolve("classes");
        if (!rehearse(folder, recorded, interrupted) || !Files.exists(recorded)) {
          Files.deleteIfExists(recorded);
          Files.createFile(recorded);
        }
        if (!interrupted.getAsBoolean()) {
          Files.move(recorded, archive, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        IoUtil.delete(folder.toFile(), true);
      }
    } catch (IOException ignored) {
      // A full disk, say. The next run tries again.
    }
  }

  private static boolean rehearse(Path folder, Path recorded, BooleanSupplier interrupted)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        ChildJvm.process(command(folder, recorded))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put(Secret.RUN.variable(), Secret.generate());
    Process process = builder.start();
    try {
      long deadline = System.nanoTime() + 2 * PATIENCE.toNanos();
      while (!interrupted.getAsBoolean() && System.nanoTime() - deadline < 0) {
        if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          return process.exitValue() == 0;
        }
      }
      return false;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  /** None of the user's options, so that the archive serves every run. */
  private static List<String> command(Path folder, Path recorded) throws IOException {
    List<String> command = new ArrayList<>(List.of(ChildJvm.java()));
    command.addAll(PeuLaunch.JVM_OPTIONS);
    command.addAll(List.of("-XX:+UseParallelGC", "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1"));
    command.add("-XX:ArchiveClassesAtExit=" + recorded);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(Rehearsal.class.getName());
    Files.writeString(folder.resolve("run.yaml"), SMALL_RUN);
    List<PeuLaunch.Peer> peers = LoopbackPorts.peers(2, 1);
    for (int index = 0; index < peers.size(); index++) {
      command.addAll(launch(folder, index, peers).arguments());
    }
    return command;
  }

  private static PeuLaunch launch(Path folder, int index, List<PeuLaunch.Peer> peers) {
    return new PeuLaunch(
        folder.resolve("run.yaml"),
        new PeuLaunch.Attempt("rehearsal", 1, 0, Instant.now()),
        index,
        peers,
        LoopbackPorts.HOST,
        new PeuLaunch.SharedMemory(folder.resolve("logs-" + index), SHARED_MEMORY_BYTES),
        new PeuLaunch.Timeouts(PATIENCE, PATIENCE, PATIENCE),
        /* checkpoints= */ null,
        folder.resolve("steps.csv"),
        folder.resolve("ending-" + index),
        /* endsWithInput= */ false,
        /* exchange= */ null);
  }
}
