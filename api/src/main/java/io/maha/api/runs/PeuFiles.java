package io.maha.api.runs;

import io.maha.api.backend.Job;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Refusal;
import io.maha.control.FileExchange;
import io.maha.report.MapFrames;
import io.maha.report.StepSeries;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The service's side of the {@link FileExchange}, for PEUs that have shown their run's secret. */
@Singleton
public final class PeuFiles {
  private static final List<String> CONTINUED = List.of(StepSeries.FILE, MapFrames.FILE);

  private final Ledger ledger;
  private final Jobs jobs;

  /** The latest of each run, so that a pod on a node that was cut off cannot undo its successor. */
  private final Map<String, Long> attempts = new HashMap<>();

  PeuFiles(Ledger ledger, Jobs jobs) {
    this.ledger = ledger;
    this.jobs = jobs;
  }

  public List<String> paths(String id) {
    return List.copyOf(fetchable(jobOf(id)).keySet());
  }

  public byte[] read(String id, String path, long offset) throws IOException {
    Path file = fetchable(jobOf(id)).get(path);
    if (file == null) {
      throw Refusal.notFound("file", path);
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Checks.within("offset", offset, 0, Files.size(file)));
      return in.readNBytes(FileExchange.PART_BYTES);
    }
  }

  public synchronized void write(String id, String path, long offset, long attempt, byte[] part)
      throws IOException {
    Job job = jobOf(id);
    String name = path.substring(Math.min(path.length(), FileExchange.OUTPUT.length()));
    if (!path.startsWith(FileExchange.OUTPUT) || !Outputs.FROM_PEU.matcher(name).matches()) {
      throw Refusal.malformed("path", "is not a run's output");
    }
    attempts.keySet().removeIf(other -> ledger.unsettled(other).isEmpty());
    if (attempts.merge(id, attempt, Math::max) > attempt) {
      throw Refusal.of(Refusal.Kind.CONFLICT, "attempt", "has been replaced by a later one");
    }
    // The dispatcher stops a run at the quota. This is for one that takes no notice.
    if (Disk.size(job.folder().root()) + part.length > 2 * job.tenant().quota().storageBytes()) {
      throw new Refusal(Refusal.Kind.TOO_LARGE, "the output is far beyond the storage quota");
    }
    Path file = job.folder().output().resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.setLength(Checks.within("offset", offset, 0, out.length()));
      out.seek(offset);
      out.write(part);
    }
  }

  private Job jobOf(String id) {
    return ledger
        .unsettled(id)
        .filter(run -> !run.phase().isFinal())
        .map(jobs::of)
        .orElseThrow(() -> Refusal.notFound("run", id));
  }

  private static Map<String, Path> fetchable(Job job) {
    Map<String, Path> files = new TreeMap<>();
    job.inputs().forEach((name, content) -> files.put(FileExchange.INPUT + name, content));
    for (String name : CONTINUED) {
      Path file = job.folder().output().resolve(name);
      if (Files.exists(file)) {
        files.put(FileExchange.OUTPUT + name, file);
      }
    }
    return files;
  }
}
