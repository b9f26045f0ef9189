package io.maha.api.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.maha.api.backend.Job;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import io.maha.report.Report;
import io.maha.spec.reading.Problem;
import java.io.IOException;
import java.nio.file.Path;
import org.jboss.logging.Logger;

/** Puts the files that only a complete run has into its folder. */
final class Results {
  private static final Logger LOG = Logger.getLogger(Results.class);

  private Results() {}

  /** Stores the result and makes its report. Returns the digest. */
  static String keep(Job job, String result) {
    Path output = job.folder().output();
    Disk.write(output.resolve(Report.RESULT), result.getBytes(UTF_8));
    try {
      Report.write(job.name(), output, job.folder().detailed());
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
}
