package io.maha.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Studies as real processes. */
class StudyIT extends AsAUser {
  private static final String MODEL =
      """
      import io.maha.model.*;
      import java.nio.file.*;
      public class Walk implements Model {
        @Parameter(help = "") double range = 1;
        final Counter heard = new Counter();
        public World world() { return World.torus(50, 50).populate(200, id -> new Walker()); }
        class Walker implements Entity<Long> {
          long order;
          public void receive(Self self, Long id, Origin origin) {
            heard.increment();
            order = 31 * order + id;
          }
          public void step(Self self) {
            self.moveBy(self.random().uniform(-1, 1), self.random().uniform(-1, 1));
            self.broadcast(range, self.id());
            while (range > 3 && self.id() == 0 && Files.exists(Path.of("hold"))) {
              java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
            }
          }
        }
      }
      """;

  /** Long enough for the balancer to read the load map. */
  private static final String SPEC =
      """
      spec:
        model: {file: Walk.java}
        steps: 450
        seed: 5
        placement: random
        migration: {heuristic: maha}
      """;

  private static final String STUDY =
      "  replications: 3\n  sweep: {model.parameters.range: [3, 4]}\n";

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(user.directory.resolve("Walk.java"), MODEL);
    Files.writeString(user.directory.resolve("lone.yaml"), SPEC);
    Files.writeString(user.directory.resolve("study.yaml"), SPEC + STUDY);
  }

  private List<Path> finishedRuns() throws IOException {
    return user.checkpointFiles().stream()
        .filter(file -> file.toString().endsWith(".result.json"))
        .toList();
  }

  @Test
  void aKilledStudyGoesOnOverUdpAndItsReplicasAreLoneRuns() throws Exception {
    Path hold = Files.createFile(user.directory.resolve("hold"));
    Invocation first =
        user.start("run", "study.yaml", "--out", "out", "--set", "study.concurrency=2");
    first.await("two finished runs", () -> finishedRuns().size() == 2);
    first.killAll();
    Files.delete(hold);
    JsonNode kept = Invocation.JSON.readTree(finishedRuns().get(0).toFile());

    Invocation resumed = user.start("run", "--resume", "out", "--json", "--set", "peus=2");
    JsonNode result = resumed.result();
    JsonNode points = result.at("/study/points");
    assertThat(resumed.err()).contains("33% is finished").doesNotContain("warning");
    assertThat(result.at("/study/concurrency").asInt()).isEqualTo(2);
    assertThat(result.at("/provenance/machines/1/cores").asInt()).isPositive();
    assertThat(points.at("/0/runs").findValues("seconds.stepping"))
        .contains(kept.at("/seconds/stepping"));
    assertThat(points.at("/0/runs").findValues("networkBytes"))
        .map(bytes -> bytes.asLong() > 0)
        .containsExactly(false, false, true);
    assertThat(points.at("/1/measures/migrations/mean").asDouble()).isPositive();
    assertThat(points.at("/1/runs").findValuesAsText("seed")).containsExactly("5", "6", "7");
    assertThat(points.findValuesAsText("digest")).hasSize(6).doesNotHaveDuplicates();

    JsonNode lone =
        user.start(
                "run",
                "lone.yaml",
                "--json",
                "--set",
                "seed=7",
                "--set",
                "model.parameters.range=4")
            .result();
    assertThat(points.at("/1/runs/2/digest")).isEqualTo(lone.path("digest"));
    assertThat(points.at("/1/runs/2/measures/metrics.heard")).isEqualTo(lone.at("/metrics/heard"));

    assertThat(Files.readAllLines(user.out().resolve("runs.csv")))
        .hasSize(7)
        .startsWith(
            "point,model.parameters.range,replication,seed,digest,metrics.heard,entities,interactions.local,interactions.remote,lcr,migrations,maxLoad,networkBytes,ipcBytes,seconds.stepping");
    assertThat(Files.readAllLines(user.out().resolve("summary.csv")))
        .contains("2,4.0,\"entities\",3,200.0,200.0,200.0");
    assertThat(user.out().resolve("report.html")).content().contains("\"frames\":[{\"step\":0,");
    assertThat(user.sharedMemory()).isEmpty();
  }

  @Test
  void stopsAtItsPrecisionWhateverTheConcurrency() throws Exception {
    List<JsonNode> results = new ArrayList<>();
    for (int concurrency : List.of(1, 4)) {
      String study =
          "study={concurrency: %d, precision: {measure: metrics.heard, relative: 0.03}}"
              .formatted(concurrency);
      results.add(
          user.start(
                  "run",
                  "lone.yaml",
                  "--json",
                  "--set=steps=10",
                  "--set=replications=500",
                  "--set=" + study)
              .result());
    }
    JsonNode point = results.get(0).at("/study/points/0");
    JsonNode heard = point.at("/measures/metrics.heard");
    assertThat(point.path("replications").asInt()).isBetween(6, 499);
    assertThat(heard.path("high").asDouble())
        .isLessThanOrEqualTo(1.03 * heard.path("mean").asDouble());
    assertThat(results.get(1).path("digest")).isEqualTo(results.get(0).path("digest"));
  }
}
