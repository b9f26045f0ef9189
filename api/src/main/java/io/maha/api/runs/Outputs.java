package io.maha.api.runs;

import io.maha.api.backend.Backend;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Caller;
import io.maha.report.Report;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What runs leave: results, tables, reports and logs. A tenant's code may have written them. */
@Singleton
public final class Outputs {
  /** The files that a PEU writes. */
  static final Pattern FROM_PEU =
      Pattern.compile(
          "(first-run/)?(steps\\.csv|map\\.csv|snapshots/step-[0-9]{1,19}\\.csv)|first-run/result\\.json|runs\\.csv|summary\\.csv");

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
                    || (run.phase() == Phase.COMPLETE && needsCompleteRun(file.name())))
        .toList();
  }

  public Path file(Caller caller, String id, String name) {
    RunRecord run = ledger.get(caller, id);
    if (needsCompleteRun(name) && run.phase() != Phase.COMPLETE) {
      throw new Refusal(
          Refusal.Kind.CONFLICT,
          "run " + id + " is " + run.phase().label() + ", and only a complete run has " + name);
    }
    return Optional.of(name)
        .filter(unused -> needsCompleteRun(name) || FROM_PEU.matcher(name).matches())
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

  private static boolean needsCompleteRun(String name) {
    return name.equals(Report.RESULT) || name.equals(Report.FILE);
  }
}
