package io.maha.api.backend.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.api.backend.Backend;
import io.maha.api.backend.Job;
import io.maha.api.backend.Observation;
import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import io.maha.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each run a {@link Worker}. Workers end with the service, and resume under the next. */
public final class LocalBackend implements Backend {
  /** As on Kubernetes. */
  private static final int CHECKPOINT_SECONDS = 60;

  private static final Duration SAVE_PATIENCE = Duration.ofSeconds(30);

  private final List<String> java;
  private final Map<String, Worker> workers = new HashMap<>();

  public LocalBackend(List<String> java) {
    this.java = java;
  }

  @Override
  public Map<String, Observation> observe() {
    Map<String, Observation> seen = new HashMap<>();
    workers.forEach((id, worker) -> seen.put(id, worker.observe()));
    return seen;
  }

  @Override
  public void start(Job job) {
    ObjectNode document = job.document();
    ObjectNode checkpoint = document.withObject("/spec/checkpoint");
    if (!checkpoint.hasNonNull("everySeconds") && checkpoint.path("everySteps").asLong() == 0) {
      checkpoint.put("everySeconds", CHECKPOINT_SECONDS);
    }
    Path inputs = job.folder().inputs();
    // No upload's name starts with a dot.
    Path spec = inputs.resolve(".spec.json");
    Disk.write(spec, Json.write(document).getBytes(UTF_8));
    job.inputs().forEach((name, content) -> link(inputs.resolve(name), content));
    Worker last = workers.get(job.id());
    workers.put(
        job.id(),
        Disk.unchecked(() -> new Worker(java, job, spec, last == null ? 0 : last.deaths())));
  }

  @Override
  public void stop(Job job) {
    Optional.ofNullable(workers.get(job.id())).ifPresent(Worker::stop);
  }

  @Override
  public String result(Job job) {
    String json =
        Disk.unchecked(() -> Files.readString(job.folder().output().resolve(Report.RESULT)));
    return Worker.withoutServersPaths(json, job.folder());
  }

  @Override
  public boolean remove(Job job) {
    Worker worker = workers.get(job.id());
    if (worker != null && !worker.end()) {
      return false;
    }
    workers.remove(job.id());
    Disk.delete(job.folder().inputs());
    Disk.delete(job.folder().output().resolve("checkpoints"));
    return true;
  }

  @Override
  public void close() throws InterruptedException {
    workers.values().forEach(Worker::stop);
    for (Worker worker : workers.values()) {
      worker.awaitExit(SAVE_PATIENCE);
    }
  }

  private static void link(Path name, Path content) {
    Disk.delete(name);
    Disk.unchecked(() -> Files.createDirectories(name.resolveSibling("")));
    Disk.unchecked(() -> Files.createSymbolicLink(name, content));
  }
}
