package io.maha.api.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.maha.api.backend.Backend;
import io.maha.api.backend.Job;
import io.maha.api.backend.RunFolder;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Caller;
import io.maha.report.Report;
import io.maha.spec.reading.Problem;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What runs leave: results, tables, reports and logs. A tenant's code may have written them. */
@Singleton
public final class Outputs {
  /** The files that a PEU writes. */
  static final Pattern FROM_PEU =
      Pattern.compile(
          "(first-run/)?(steps\\.csv|map\\.csv|snapshots/step-[0-9]{1,19}\\.csv)|first-run/result\\.json|runs\\.csv|summary\\.csv");

  private static final Logger LOG = Logger.getLogger(Outputs.class);
  private static final int USUAL_LOG_LINES = 1000;
  private static final int MAX_LOG_LINES = 100_000;

  /** One file of a run. */
  public record OutputFile(String name, long bytes) {}

  private final Ledger ledger;
  private final Jobs jobs;
  private final Backend backend;

  Outputs(Ledger ledger, Jobs jobs, Backend backend) {
    this.ledger = ledger;
    this.jobs = jobs;
    this.backend = backend;
  }

  /** The folder that has a run's steps: its own, or in a study that of the first run. */
  static Path detailed(RunFolder folder) {
    Path firstRun = folder.output().resolve("first-run");
    return Files.isDirectory(firstRun) ? firstRun : folder.output();
  }

  /** The document as it was submitted. */
  public Path document(Caller caller, String id) {
    return jobs.folderOf(ledger.get(caller, id).id()).submitted();
  }

  public List<OutputFile> list(Caller caller, String id) {
    RunRecord run = ledger.get(caller, id);
    Path output = jobs.folderOf(id).output();
    return Disk.files(output).entrySet().stream()
        .map(file -> new OutputFile(output.relativize(file.getKey()).toString(), file.getValue()))
        .filter(
            file ->
                FROM_PEU.matcher(file.name()).matches()
                    || (run.phase() == Phase.COMPLETE && isFinal(file.name())))
        .toList();
  }

  public Path file(Caller caller, String id, String name) {
    RunRecord run = ledger.get(caller, id);
    if (isFinal(name) && run.phase() != Phase.COMPLETE) {
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          "run " + id + " is " + run.phase().label() + ", and only a complete run has " + name);
    }
    return Optional.of(name)
        .filter(unused -> isFinal(name) || FROM_PEU.matcher(name).matches())
        .map(jobs.folderOf(id).output()::resolve)
        .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
        .orElseThrow(() -> Refusal.notFound("file", name));
  }

  /** The last lines that the run's processes have printed. */
  public String logs(Caller caller, String id, @Nullable Long tail) {
    RunRecord run = ledger.get(caller, id);
    int lines =
        (int)
            Checks.within(
                "tail", Objects.requireNonNullElse(tail, (long) USUAL_LOG_LINES), 1, MAX_LOG_LINES);
    if (run.grant() != null) {
      backend.collectLogs(jobs.of(run));
    }
    return LogTail.of(jobs.folderOf(id).logs(), lines);
  }

  /** Stores a complete run's result and makes its report. Returns the digest. */
  String keepResult(Job job) {
    Path output = job.folder().output();
    String result = backend.result(job);
    Disk.write(output.resolve(RunFolder.RESULT), result.getBytes(UTF_8));
    try {
      Report.write(job.name(), output, detailed(job.folder()));
    } catch (IOException | RuntimeException e) {
      LOG.warnf("Run %s has no report: %s", job.id(), e);
      Disk.delete(output.resolve(Report.FILE));
    }
    Disk.files(output).keySet().forEach(Disk::sync);
    try {
      return Checks.printable(
          Problem.shorten(Json.MAPPER.readTree(result).path("digest").asText()));
    } catch (JsonProcessingException e) {
      return "";
    }
  }

  private static boolean isFinal(String name) {
    return name.equals(RunFolder.RESULT) || name.equals(Report.FILE);
  }
}
