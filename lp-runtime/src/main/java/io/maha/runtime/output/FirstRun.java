package io.maha.runtime.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.runtime.store.DurableFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one run of a study that leaves a lone run's files, in a folder of its own. */
public final class FirstRun {
  public static final String FOLDER = "first-run";

  private FirstRun() {}

  /** Makes the folder, beside where a lone run's steps would go, if they would go anywhere. */
  public static @Nullable Path stepsCsv(@Nullable Path ofLoneRun) {
    if (ofLoneRun == null) {
      return null;
    }
    Path folder = ofLoneRun.resolveSibling(FOLDER);
    try {
      DurableFiles.createDirectories(folder);
      return folder.resolve(ofLoneRun.getFileName());
    } catch (IOException e) {
      throw WriteFailure.of(folder, e);
    }
  }

  public static void saveResult(@Nullable Path stepsCsv, JsonNode result) {
    if (stepsCsv != null) {
      Path file = stepsCsv.resolveSibling("result.json");
      try {
        DurableFiles.write(file, out -> out.write(JsonText.of(result).getBytes(UTF_8)));
      } catch (IOException e) {
        throw WriteFailure.of(file, e);
      }
    }
  }
}
