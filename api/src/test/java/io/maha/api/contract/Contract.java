package io.maha.api.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.rpc.BadRequest;
import io.grpc.Status;
import io.grpc.protobuf.StatusProto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the service does wherever it runs. It must allow uploaded code. */
public abstract class Contract extends AccessContract {
  @TempDir Path folder;

  @Test
  void anUploadedModelAndTraceGiveTheDigestOfMahaRun() throws Exception {
    Rest ada = tenant("{}");
    Maha maha = new Maha(folder).as(ada);
    OwnModel.layOut(folder);

    Maha.Output submitted = maha.exits(0, "submit", "walk.yaml", "--watch");
    String id = submitted.out().strip();
    JsonNode result = Answer.parse(maha.exits(0, "results", id, "--json", "--out", "got").out());

    String digest = OwnModel.digest(folder);
    assertThat(result.path("digest").asText()).isEqualTo(digest);
    assertThat(result.at("/metrics/meetings").asLong()).isPositive();
    assertThat(submitted.err()).contains("Uploading", "Complete, with the digest " + digest);
    assertThat(Files.readAllLines(folder.resolve("got/steps.csv"))).hasSize(OwnModel.STEPS + 1);
    assertThat(folder.resolve("got/report.html")).content().contains(digest);
    assertThat(maha.exits(0, "list").out()).containsPattern(id + " +walk +Walkers +Complete +100%");
    assertThat(ada.get("runs/" + id + "/series").json().path("step")).hasSizeBetween(500, 900);
    assertThat(ada.get("runs/" + id + "/map").json().path("frames")).isNotEmpty();
    assertThat(ada.get("runs/" + id + "/logs").text()).isNotBlank();
    assertThat(ada.get("runs/" + id + "/report").header("Content-Security-Policy"))
        .isEqualTo("sandbox");
  }

  @Test
  void aStudyOfAnEventDrivenModelHasItsTablesAndReport() {
    Rest ada = tenant("{}");
    String id = ada.submit("{spec: {model: {name: phold}, endTime: 4, steps: 8, replications: 3}}");
    assertThat(ada.awaitPhase(id, "Complete").path("percent").asInt()).isEqualTo(100);

    assertThat(ada.get("runs/" + id + "/files").json().findValuesAsText("name"))
        .contains("summary.csv", "first-run/result.json", "report.html");
    assertThat(ada.get("runs/" + id + "/files/runs.csv").text().lines()).hasSize(4);
    assertThat(ada.get("runs/" + id + "/series").json().at("/time/7").asDouble()).isEqualTo(4.0);
  }

  @Test
  void aModelThatThrowsFailsItsRunWithTheCause() throws Exception {
    Rest ada = tenant("{}");
    OwnModel.layOut(folder);
    Maha.Output failed =
        new Maha(folder)
            .as(ada)
            .exits(1, "submit", "walk.yaml", "--watch", "--set", "model.parameters.trips=true");

    assertThat(failed.err()).contains("<b>tripped</b>");
    assertThat(ada.get("runs/" + failed.out().strip() + "/result").refused(409)).contains("Failed");
  }

  @Test
  void suspendingAndScalingKeepTheDigestAndTheUsageOutlivesTheRun() throws Exception {
    Rest ada = tenant("{}");
    OwnModel.upload(ada);
    String id = ada.submit(OwnModel.DAWDLING);
    String path = "runs/" + id;
    ada.awaitRun(id, run -> run.path("step").asLong() > 1);
    ada.post(path + "/suspend", "").is(200);
    JsonNode suspended = ada.awaitPhase(id, "Suspended");
    assertThat(suspended.path("step").asLong()).isBetween(1L, OwnModel.STEPS - 1L);
    assertThat(ada.get("usage").json().at("/used/peus").asInt()).isZero();

    ada.post(path + "/scale", "{\"peus\": 17}").refused(422, "spec.peus");
    ada.post(path + "/scale", "{\"peus\": 2}").is(200);
    ada.post(path + "/resume", "").is(200);
    JsonNode complete = ada.awaitPhase(id, "Complete");
    assertThat(complete.path("digest").asText()).isEqualTo(OwnModel.digest(folder));
    assertThat(ada.get(path + "/result").json().path("lps")).hasSize(2);
    assertThat(ada.get(path + "/files/steps.csv").text().lines().skip(1))
        .map(row -> Integer.valueOf(row.substring(0, row.indexOf(','))))
        .isEqualTo(IntStream.rangeClosed(1, OwnModel.STEPS).boxed().toList());
    assertThat(phasesAfter(ada, id, suspended.path("version").asLong()))
        .startsWith("Queued", "Pending")
        .endsWith("Complete")
        .doesNotContain("Suspended");
    assertThat(ada.post(path + "/resume", "").refused(409)).contains("Complete");

    ada.send("DELETE", path, "").is(204);
    ada.get(path).refused(404);
    assertThat(ada.get("usage").json().path("coreSeconds").asDouble())
        .isPositive()
        .isGreaterThanOrEqualTo(complete.path("coreSeconds").asDouble());
  }

  @Test
  void concurrentSubmissionsCannotPassAQuota() throws Exception {
    Rest ada = tenant("{\"concurrentRuns\": 2}");
    List<String> ids = atOnce(12, () -> ada.submit(Specs.ENDLESS));
    Rest.await("ten runs wait, and know why")
        .until(
            () -> ada.get("runs?phase=Queued").json().findValuesAsText("reason"),
            reasons -> reasons.size() == 10 && reasons.stream().allMatch("RunQuota"::equals));
    assertThat(ada.get("usage").json().at("/used/concurrentRuns").asInt()).isEqualTo(2);
    List<JsonNode> oldestFirst =
        ids.stream()
            .map(ada::run)
            .sorted(
                Comparator.comparing(
                        (JsonNode run) -> Instant.parse(run.path("createdAt").asText()))
                    .thenComparing(run -> run.path("id").asText()))
            .toList();
    List<String> started = idsOf(oldestFirst.stream().filter(run -> run.has("startedAt")));
    List<String> waiting = idsOf(oldestFirst.stream().filter(run -> !run.has("startedAt")));
    assertThat(started).hasSize(2);

    assertThat(new Maha(folder).as(ada).exits(0, "cancel", started.get(0)).err())
        .contains("Cancelled");
    ada.awaitRun(waiting.get(0), run -> run.has("startedAt"));
    assertThat(ada.get("runs?phase=Queued").json().path("runs")).hasSize(9);
  }

  @Test
  void oneIdempotencyKeyMakesOneRun() throws Exception {
    Rest ada = tenant("{}");
    List<Answer> answers =
        atOnce(8, () -> ada.post("runs", Specs.SUSPENDED, "Idempotency-Key", "k"));

    assertThat(answers).map(Answer::status).containsOnly(200, 201).containsOnlyOnce(201);
    assertThat(answers.stream().map(answer -> answer.json().path("id")).distinct()).hasSize(1);
    ada.post("runs", Specs.SMALL, "Idempotency-Key", "k").refused(409, "Idempotency-Key");
    tenant("{}").post("runs", Specs.SUSPENDED, "Idempotency-Key", "k").is(201);
  }

  @Test
  void deletingARunFreesItsIdempotencyKeyAtOnce() {
    Rest ada = tenant("{}");
    String first =
        ada.post("runs", Specs.ENDLESS, "Idempotency-Key", "k").json().path("id").asText();
    ada.awaitRun(first, run -> run.has("startedAt"));
    ada.send("DELETE", "runs/" + first, "").is(204);

    ada.post("runs", Specs.SUSPENDED, "Idempotency-Key", "k").is(201);
  }

  @Test
  void listsNewestFirstInPagesAndByFilter() {
    Rest ada = tenant("{}");
    List<String> ids =
        Stream.of("ant", "bee", "beetle")
            .map(name -> ada.submit(Specs.manet(name, "steps: 5, suspend: true")))
            .toList();
    ada.post("runs/" + ids.get(1) + "/cancel", "").is(200);

    JsonNode first = ada.get("runs?pageSize=2").json();
    assertThat(first.findValuesAsText("name")).containsExactly("beetle", "bee");
    JsonNode second = ada.get("runs?pageToken=" + first.path("nextPageToken").asText()).json();
    assertThat(second.findValuesAsText("name")).containsExactly("ant");
    assertThat(second.has("nextPageToken")).isFalse();
    assertThat(ada.get("runs?name=ee&phase=Suspended&model=manet").json().findValuesAsText("name"))
        .containsExactly("beetle");
    assertThat(ada.get("runs?model=gossip").json().path("runs")).isEmpty();
    ada.get("runs?phase=Asleep").refused(400, "phase");
    ada.get("runs?pageSize=501").refused(400, "pageSize");
  }

  @Test
  void theStreamOfAnEndedRunShowsItsEndHoweverLateOneResumes() {
    Rest ada = tenant("{}");
    String id = ada.submit(Specs.SUSPENDED);
    long version = ada.post("runs/" + id + "/cancel", "").json().path("version").asLong();
    assertThat(phasesAfter(ada, id, 0)).containsExactly("Suspended", "Cancelled");
    // Such a stream is over at once, which may race with its own start.
    for (int i = 0; i < 50; i++) {
      assertThat(phasesAfter(ada, id, version + i)).containsExactly("Cancelled");
    }
  }

  @Test
  void badInputIsRefusedByField() {
    Rest ada = tenant("{\"storageBytes\": 1000}");
    assertThat(ada.post("validate", Specs.SMALL).json().path("checkedFully").asBoolean()).isTrue();
    assertThat(ada.post("runs", Specs.manet("a", "steps: 0")).refused(422, "spec.steps"))
        .contains("document:2", "at least 1");
    ada.post("runs", Specs.manet("a", "steps: 1, peus: 17")).refused(422, "spec.peus");
    assertThat(ada.send("PUT", "runs", "").is(405).header("Allow")).isEqualTo("POST, GET");
    ada.post("runs", "spec: [").refused(422, "");
    assertThat(ada.post("runs", "#".repeat((1 << 20) + 1)).refused(413)).contains("1.0 MiB");
    assertThat(ada.send("PUT", "uploads/big", "x".repeat(1001)).refused(413)).contains("quota");
    ada.send("PUT", "uploads/.hidden", "x").refused(400, "name");
    admin().post("tenants", "{\"name\": \"Ada Lovelace\"}").refused(400, "name");
    admin()
        .post("tenants", "{\"name\": \"a\", \"quota\": {\"peus\": -1}}")
        .refused(400, "quota.peus");
    assertThat(ada.get("runs").json().path("runs")).isEmpty();
    assertThat(ada.get("uploads").json().path("uploads")).isEmpty();
  }

  @Test
  void grpcSubmitsWatchesAndFetches() throws Exception {
    Rest ada = tenant("{}");
    Path trace = Maha.ROOT.resolve("examples/data/campus.movements");
    String content = Files.readString(Files.copy(trace, folder.resolve("campus")));
    String document = "{spec: {model: {name: manet, parameters: {trace: campus}}, steps: 40}}";
    try (Rpc rpc = new Rpc(ada.url())) {
      rpc.call(ada, "PutUpload", part(content.substring(0, 99)), part(content.substring(99))).all();
      assertThat(joined(rpc.call(ada, "DownloadUpload", "{name: 'campus'}"))).isEqualTo(content);

      String id =
          rpc.call(ada, "SubmitRun", "{document: '" + document + "'}").last().path("id").asText();
      String run = "{id: '" + id + "', name: 'steps.csv', afterVersion: 0}";
      List<JsonNode> states = rpc.call(ada, "WatchRun", run).all();
      assertThat(states)
          .map(state -> state.path("phase").asText())
          .startsWith("Queued")
          .endsWith("Complete");
      assertThat(states).map(state -> state.path("version").asLong()).isSorted();
      assertThat(
              Answer.parse(rpc.call(ada, "GetResult", run).last().path("json").asText())
                  .path("digest")
                  .asText())
          .isEqualTo(new Maha(folder).digestOf(document));
      assertThat(joined(rpc.call(ada, "DownloadFile", run)).lines()).hasSize(41);
      assertThat(rpc.call(ada, "ListFiles", run).last().findValuesAsText("name"))
          .contains("report.html");
      assertThat(rpc.call(ada, "ListRuns", "{}").last().findValuesAsText("id")).containsExactly(id);
      assertThat(rpc.call(ada, "GetUsage", "{}").last().path("coreSeconds").asDouble())
          .isPositive();
      assertThat(rpc.call(ada, "GetCatalogue", "{}").last().findValuesAsText("name"))
          .contains("manet", "eha");

      Rpc.Outcome bad =
          rpc.call(ada, "ValidateRun", "{document: '" + document.replace("40", "0") + "'}");
      assertThat(bad.status().getCode()).isEqualTo(Status.Code.INVALID_ARGUMENT);
      assertThat(
              StatusProto.fromStatusAndTrailers(bad.status(), bad.trailers())
                  .getDetails(0)
                  .unpack(BadRequest.class)
                  .getFieldViolations(0)
                  .getField())
          .isEqualTo("spec.steps");
    }
  }

  private static List<String> phasesAfter(Rest holder, String id, long version) {
    try (Stream<JsonNode> events = holder.events(id, "Last-Event-ID", Long.toString(version))) {
      return events.map(run -> run.path("phase").asText()).toList();
    }
  }

  private static List<String> idsOf(Stream<JsonNode> runs) {
    return runs.map(run -> run.path("id").asText()).toList();
  }

  private static String part(String text) {
    return "{name: 'campus', data: '"
        + Base64.getEncoder().encodeToString(text.getBytes(UTF_8))
        + "'}";
  }

  private static String joined(Rpc.Outcome chunks) {
    return chunks.all().stream()
        .map(chunk -> new String(Base64.getDecoder().decode(chunk.path("data").asText()), UTF_8))
        .reduce("", String::concat);
  }

  private static <T> List<T> atOnce(int count, Callable<T> request) throws Exception {
    CyclicBarrier start = new CyclicBarrier(count);
    Callable<T> together =
        () -> {
          start.await();
          return request.call();
        };
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result : threads.invokeAll(Collections.nCopies(count, together))) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }
}
