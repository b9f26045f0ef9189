package io.maha.spec.validation;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.spec.reading.Problem;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;

/** The rules between fields that need neither the model nor the heuristic. */
final class CrossChecks {
  private CrossChecks() {}

  static void check(JsonNode spec, List<Problem> problems) {
    if (spec.path("model").isObject()
        && !spec.path("model").has("name")
        && !spec.path("model").has("file")) {
      problems.add(new Problem("spec.model.name", "is required, unless there is a file"));
    }
    checkLength(spec, problems);
    atMostOne(spec, "checkpoint", List.of("directory", "volumeClaim", "s3"), problems);
    atMostOne(spec, "files", List.of("configMap", "image", "volumeClaim", "url"), problems);
    JsonNode endpoint = spec.at("/checkpoint/s3/endpoint");
    if (endpoint.isTextual() && !namesAHost(endpoint.textValue())) {
      problems.add(
          new Problem(
              "spec.checkpoint.s3.endpoint", "must be a URL with a host's name or address"));
    }
    long start = spec.at("/migration/startStep").asLong(0);
    if (spec.at("/migration/stopStep").asLong(Long.MAX_VALUE) < start) {
      problems.add(
          new Problem(
              "spec.migration.stopStep", "must not be before startStep, which is " + start));
    }
    long steps = spec.path("steps").asLong(Long.MAX_VALUE);
    if (spec.at("/study/warmupSteps").asLong(-1) >= steps) {
      problems.add(
          new Problem("spec.study.warmupSteps", "must be less than steps, which is " + steps));
    }
    int least = spec.at("/study/precision/minReplications").asInt(0);
    if (spec.path("replications").asInt(Integer.MAX_VALUE) < least) {
      problems.add(
          new Problem(
              "spec.replications",
              "is the most that study.precision may use, and must be at least its minReplications"
                  + " of "
                  + least));
    }
  }

  private static void checkLength(JsonNode spec, List<Problem> problems) {
    if (spec.isObject() && !spec.has("steps") && !spec.has("endTime")) {
      problems.add(new Problem("spec.steps", "is required, or endTime for an event-driven model"));
    }
    if (spec.path("endTime").asDouble(1) == 0) {
      problems.add(new Problem("spec.endTime", "must be above 0"));
    }
    if (spec.has("endTime") && !spec.has("steps") && spec.at("/study/warmupSteps").asLong() > 0) {
      problems.add(
          new Problem(
              "spec.steps", "is required with study.warmupSteps, to say how long a step is"));
    }
    if (spec.has("federation")
        && (spec.path("replications").asInt(1) > 1 || !spec.path("sweep").isEmpty())) {
      problems.add(
          new Problem("spec.federation", "cannot be combined with replications or a sweep"));
    }
  }

  private static void atMostOne(
      JsonNode spec, String field, List<String> choices, List<Problem> problems) {
    if (choices.stream().filter(spec.path(field)::has).count() > 1) {
      int last = choices.size() - 1;
      String names = String.join(", ", choices.subList(0, last)) + " and " + choices.get(last);
      problems.add(new Problem("spec." + field, "set at most one of " + names));
    }
  }

  private static boolean namesAHost(String url) {
    try {
      URI address = new URI(url);
      return address.getHost() != null && address.getPort() <= 65_535;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
