package io.maha.cli.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.maha.spec.reading.InvalidSpecException;
import io.maha.spec.reading.SpecReader;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/**
 * What a run remembers from one command to the next.
 *
 * @param id names the run's checkpoints and shared memory
 * @param attempts how often its PEUs have been started
 * @param restarts how many of those starts followed a failure
 * @param seconds the time that commands have spent on it
 */
record RunRecord(String id, int attempts, int restarts, double seconds) {
  private static final int FORMAT_VERSION = 1;

  static RunRecord fresh() {
    long id = ThreadLocalRandom.current().nextLong() ^ ProcessHandle.current().pid();
    return new RunRecord(HexFormat.of().toHexDigits(id), 0, 0, 0);
  }

  static RunRecord read(Path file) {
    JsonNode json = SpecReader.read(file).tree();
    if (json.path("formatVersion").asInt() > FORMAT_VERSION) {
      throw new InvalidSpecException(file.toString(), "", "was written by a later version of maha");
    }
    String id = json.path("id").asText();
    if (json.path("formatVersion").asInt() < 1 || !id.matches("[0-9a-f]{16}")) {
      throw new InvalidSpecException(file.toString(), "", "is not the record of a run");
    }
    return new RunRecord(
        id,
        json.path("attempts").asInt(),
        json.path("restarts").asInt(),
        json.path("seconds").asDouble());
  }

  JsonNode toJson() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("formatVersion", FORMAT_VERSION)
        .put("id", id)
        .put("attempts", attempts)
        .put("restarts", restarts)
        .put("seconds", seconds);
  }

  RunRecord nextAttempt(boolean afterFailure) {
    return new RunRecord(id, attempts + 1, restarts + (afterFailure ? 1 : 0), seconds);
  }

  RunRecord withSeconds(double total) {
    return new RunRecord(id, attempts, restarts, total);
  }
}
