package io.maha.runtime.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.runtime.Outcome;
import io.maha.runtime.Overhead;
import io.maha.runtime.Traffic;
import io.maha.spec.code.Sha256;
import io.maha.spec.validation.ValidRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study's runs add up to. */
public final class StudyResult {
  private final ValidRun study;
  private final Schedule schedule;

  /** Takes a schedule that has nothing left to do. */
  public StudyResult(ValidRun study, Schedule schedule) {
    this.study = study;
    this.schedule = schedule;
  }

  /**
   * The study as if it were one run: counts are sums, and the digest is a hash of the runs' own.
   */
  public Outcome.Complete outcome() {
    List<FinishedRun> runs = new ArrayList<>();
    long steps = 0;
    for (int point = 0; point < study.points().size(); point++) {
      runs.addAll(schedule.counted(point));
      steps += schedule.counted(point).size() * study.points().get(point).first().steps();
    }
    String digests = runs.stream().map(run -> run.digest() + "\n").collect(Collectors.joining());
    return new Outcome.Complete(
        Sha256.of(digests).substring(0, runs.get(0).digest().length()),
        steps,
        sum(runs, "entities"),
        new Traffic(
            sum(runs, "interactions.local"),
            sum(runs, "interactions.remote"),
            sum(runs, "migrations"),
            sum(runs, "networkBytes"),
            sum(runs, "ipcBytes"),
            new Overhead(
                sum(runs, "nullMessages"),
                sum(runs, "rollbacks"),
                sum(runs, "undoneEvents"),
                sum(runs, "antiMessages"))),
        values(runs, "maxLoad").mapToDouble(JsonNode::asDouble).max().orElseThrow(),
        values(runs, "seconds.stepping").mapToDouble(JsonNode::asDouble).sum(),
        Map.of(),
        List.of());
  }

  /** The result's {@code study.points}. */
  public ArrayNode points() {
    ArrayNode points = JsonNodeFactory.instance.arrayNode();
    for (int index = 0; index < study.points().size(); index++) {
      List<FinishedRun> runs = schedule.counted(index);
      ObjectNode point = points.addObject();
      point.set("settings", study.points().get(index).settings());
      point.put("replications", runs.size());
      if (study.spec().study().precision() != null) {
        point.put("precise", schedule.isPrecise(index));
      }
      point.set("measures", intervals(runs));
      ArrayNode list = point.putArray("runs");
      runs.forEach(
          run ->
              list.addObject()
                  .put("seed", run.seed())
                  .put("digest", run.digest())
                  .set("measures", run.measures()));
    }
    return points;
  }

  private static ObjectNode intervals(List<FinishedRun> runs) {
    ObjectNode intervals = JsonNodeFactory.instance.objectNode();
    runs.stream()
        .flatMap(run -> run.measures().propertyStream().map(Map.Entry::getKey))
        .distinct()
        .forEach(
            name ->
                Interval.of(runs, name)
                    .ifPresent(
                        interval ->
                            intervals
                                .putObject(name)
                                .put("mean", interval.mean())
                                .put("low", interval.mean() - interval.halfWidth())
                                .put("high", interval.mean() + interval.halfWidth())
                                .put("runs", interval.count())));
    return intervals;
  }

  private static long sum(List<FinishedRun> runs, String measure) {
    return values(runs, measure).mapToLong(JsonNode::asLong).sum();
  }

  private static Stream<JsonNode> values(List<FinishedRun> runs, String measure) {
    return runs.stream().map(run -> run.measures().path(measure));
  }
}
