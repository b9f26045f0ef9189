package io.maha.cli.local;

import io.maha.control.LoopbackPorts;
import io.maha.control.PeuLaunch;
import io.maha.control.Secret;
import io.maha.control.StoreLocation;
import io.maha.runtime.store.DirectoryStore;
import io.maha.spec.S3Spec;
import io.maha.spec.code.CodeFile;
import io.maha.spec.validation.MemoryEstimate;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.agrona.IoUtil;

/** Starts the PEUs of a run's attempts on this machine, and removes what they leave. */
final class Launcher {
  private static final Path SHARED_MEMORY = Path.of("/dev/shm");

  /** Slower than any disk that a checkpoint is likely to go to. */
  private static final long SAVED_BYTES_PER_SECOND = 20 << 20;

  private final LocalRun run;
  private final OutputFolder folder;
  private final int peus;
  private final MemoryEstimate memory;
  private final Map<String, String> secrets;
  private final StoreLocation store;
  private final Path sharedMemory;

  Launcher(LocalRun run, OutputFolder folder, Map<String, String> storeSecrets) {
    this.run = run;
    this.folder = folder;
    this.peus = run.valid().spec().peus();
    this.memory = run.memory();
    this.store = store();
    this.secrets = new HashMap<>(storeSecrets);
    // A container's /dev/shm is often 64 MB. Files elsewhere are slower to map, and work as well.
    boolean fits =
        Files.isWritable(SHARED_MEMORY)
            && SHARED_MEMORY.toFile().getUsableSpace() >= peus * memory.sharedMemoryBytes();
    this.sharedMemory = fits ? SHARED_MEMORY : Path.of(System.getProperty("java.io.tmpdir"));
  }

  PeuLaunch.Timeouts timeouts() {
    return new PeuLaunch.Timeouts(
        Duration.ofSeconds(60 + 5L * peus),
        // A death shows at once in the exit, so this can allow for JVMs that starve each other.
        Duration.ofSeconds(20 + 5L * peus),
        Duration.ofSeconds(
            30 + peus * memory.leastHeapBytes() * run.concurrency() / SAVED_BYTES_PER_SECOND));
  }

  Gang start(PeuLaunch.Attempt attempt) {
    if (peus == 1) {
      List<PeuLaunch.Peer> alone = List.of(new PeuLaunch.Peer(LoopbackPorts.HOST, 0, 0, 0));
      return new ThreadGang(launch(attempt, 0, alone), run.valid(), secrets);
    }
    secrets.put(Secret.RUN.variable(), Secret.generate());
    List<PeuLaunch.Peer> peers = freePeers();
    List<String> java = new ArrayList<>(PeuJvm.likeThisOne().command(memory, peus));
    // It comes later than the command's own archive, and so replaces that.
    PeuClasses.ofThisCommand().flatMap(PeuClasses::option).ifPresent(java::add);
    java.add("-D" + CodeFile.COMPILED_FOLDER + "=" + folder.compiled());
    try {
      for (CodeFile code : run.valid().code()) {
        code.saveCompiled(folder.compiled());
      }
    } catch (IOException e) {
      throw new RunFailedException("write " + folder.compiled(), e);
    }
    return new ProcessGang(
        java,
        IntStream.range(0, peus).mapToObj(index -> launch(attempt, index, peers)).toList(),
        secrets);
  }

  private List<PeuLaunch.Peer> freePeers() {
    try {
      return LoopbackPorts.peers(peus, run.concurrency());
    } catch (IOException e) {
      throw new RunFailedException("find a free port on " + LoopbackPorts.HOST, e);
    }
  }

  /** Removes what killed PEUs have left, in this command or an earlier one. None may be running. */
  void tidy() throws IOException {
    try (DirectoryStream<Path> logs =
        Files.newDirectoryStream(sharedMemory, sharedMemoryPrefix() + "*")) {
      logs.forEach(directory -> IoUtil.delete(directory.toFile(), true));
    }
    folder.deleteTerminationMessages();
    IoUtil.delete(folder.compiled().toFile(), true);
    if (store instanceof StoreLocation.Directory directory && Files.isDirectory(directory.path())) {
      new DirectoryStore(directory.path()).discardUnfinished();
    }
  }

  private PeuLaunch launch(PeuLaunch.Attempt attempt, int index, List<PeuLaunch.Peer> peers) {
    return new PeuLaunch(
        folder.spec(),
        attempt,
        index,
        peers,
        LoopbackPorts.HOST,
        new PeuLaunch.SharedMemory(
            sharedMemory.resolve(
                sharedMemoryPrefix() + ProcessHandle.current().pid() + "-" + index),
            memory.sharedMemoryBytes()),
        timeouts(),
        new PeuLaunch.Checkpoints(store, Duration.ZERO),
        folder.stepsCsv(),
        folder.terminationMessage(attempt.number(), index),
        /* endsWithInput= */ true,
        /* exchange= */ null);
  }

  private String sharedMemoryPrefix() {
    return "maha-" + folder.record().id() + "-";
  }

  /** A place that the spec names may serve many runs, so each gets a folder of its own there. */
  private StoreLocation store() {
    String own = folder.record().id();
    S3Spec s3 = run.valid().spec().checkpoint().s3();
    if (s3 == null) {
      return new StoreLocation.Directory(
          run.checkpointDirectory().map(path -> path.resolve(own)).orElse(folder.checkpoints()));
    }
    return new StoreLocation.S3(
        URI.create(s3.endpoint()), s3.region(), s3.bucket(), s3.prefix() + "/" + own);
  }
}
