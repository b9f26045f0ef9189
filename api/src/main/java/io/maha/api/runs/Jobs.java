package io.maha.api.runs;

import io.maha.api.backend.Job;
import io.maha.api.backend.RunFolder;
import io.maha.api.common.Settings;
import io.maha.api.tenants.Tenants;
import io.maha.api.uploads.Uploads;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Turns a run's record into what a backend is told. */
@Singleton
final class Jobs {
  private final Settings settings;
  private final Tenants tenants;
  private final Uploads uploads;

  Jobs(Settings settings, Tenants tenants, Uploads uploads) {
    this.settings = settings;
    this.tenants = tenants;
    this.uploads = uploads;
  }

  Job of(RunRecord run) {
    Map<String, Path> inputs = new TreeMap<>();
    run.submission()
        .inputs()
        .forEach((name, sha256) -> inputs.put(name, uploads.content(run.tenant(), sha256)));
    return new Job(
        run.id(),
        run.submission().name(),
        tenants.get(run.tenant()),
        Objects.requireNonNullElse(run.grant(), run.wish().size()),
        inputs,
        folderOf(run.id()));
  }

  RunFolder folderOf(String runId) {
    return RunFolder.of(settings, runId);
  }
}
