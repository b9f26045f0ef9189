package io.maha.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.report.Report;
import io.maha.runtime.output.FirstRun;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.output.StudyTables;
import io.maha.runtime.store.FileFaults;
import io.maha.spec.reading.InvalidSpecException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A result.json, and the files that are made from it. */
public final class ResultFiles {
  private static final int FORMAT_VERSION = 1;
  private static final long MAX_BYTES = 256 << 20;

  private ResultFiles() {}

  /** Throws an {@link InvalidSpecException} for a file that is not a result. */
  public static JsonNode read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
      }
      JsonNode result = JsonText.parseResult(in);
      if (result.path("formatVersion").asLong() > FORMAT_VERSION) {
        throw new IOException("it was written by a later version of maha");
      }
      return result;
    } catch (IOException e) {
      throw new InvalidSpecException(file.toString(), "", "cannot be read: " + FileFaults.cause(e));
    }
  }

  /** Reads a result that maha has just made. */
  public static JsonNode parse(String json) {
    try {
      return JsonText.parse(new ByteArrayInputStream(json.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the report, and a study's tables, into the result's folder. Returns the report. */
  public static Path derive(String title, Path folder, JsonNode result) {
    try {
      StudyTables.write(result, folder);
      Report.write(title, folder, result.has("study") ? folder.resolve(FirstRun.FOLDER) : folder);
      return folder.resolve(Report.FILE);
    } catch (IOException e) {
      throw new RunFailedException("write the report in " + folder.toAbsolutePath(), e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | UncheckedIOException e) {
      throw new InvalidSpecException(
          folder.toAbsolutePath().toString(),
          "",
          "has a steps.csv or map.csv that is not as maha wrote it: " + e.getMessage());
    }
  }
}
