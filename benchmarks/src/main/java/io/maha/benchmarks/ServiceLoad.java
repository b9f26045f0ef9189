package io.maha.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How the service lists runs under load, and what watchers cost the run that they watch. */
final class ServiceLoad {
  private static final int STORED_RUNS = 1000;
  private static final int WATCHERS = 200;
  private static final long LISTING_PERIOD = TimeUnit.MILLISECONDS.toNanos(40);

  /** Their events fill a stalled watcher's window and buffers many times over. */
  private static final int SUSPENSIONS = 100;

  private static final List<String> QUERIES =
      List.of("", "?phase=Running", "?name=stored-99", "?model=manet&pageToken=500");

  private final ServiceProcess service;
  private final String document;
  private final HttpClient readers = ServiceProcess.client(HttpClient.Version.HTTP_1_1);
  private final List<Long> listingNanos = new ArrayList<>();
  private long fastUpdates;
  private long stalledUpdates;

  private ServiceLoad(ServiceProcess service, String document) {
    this.service = service;
    this.document = document;
  }

  static void run(Path checkout, Race race) throws IOException, InterruptedException {
    // Unlike a socket's buffers, an HTTP/2 window can be made small enough to fill.
    System.setProperty("jdk.httpclient.windowsize", "16384");
    String document =
        Files.readString(checkout.resolve("examples/manet.yaml"))
            .replace("lpsPerPeu: 8", "lpsPerPeu: 1");
    try (ServiceProcess service = new ServiceProcess(checkout)) {
      new ServiceLoad(service, document).measure(race);
    }
  }

  private void measure(Race race) throws IOException, InterruptedException {
    allowRuns(0);
    for (int i = 0; i < STORED_RUNS; i++) {
      service.call(
          "POST",
          submit(document.replaceFirst("name: manet", "name: stored-" + i)) + "/cancel",
          "");
    }
    race.run(
        new Race.Contender("no watcher", () -> watched(0, false)),
        new Race.Contender("a watcher that does not read", () -> watched(0, true)),
        new Race.Contender(
            WATCHERS + " watchers and 25 listings a second", () -> watched(WATCHERS, false)));
    double[] millis = listingNanos.stream().mapToDouble(nanos -> nanos / 1e6).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%n%,d listings of %,d runs: median %.1f ms, p99 %.1f ms, most %.1f ms%n"
            + "States of the running run in the last round: at least %d for each watcher that read,"
            + " %d for the one that did not%n",
        millis.length,
        STORED_RUNS,
        millis[millis.length / 2],
        millis[(int) (0.99 * millis.length)],
        millis[millis.length - 1],
        fastUpdates,
        stalledUpdates);
  }

  private JsonNode watched(int watchers, boolean stalled) throws IOException, InterruptedException {
    allowRuns(0);
    String run = submit(document);
    for (int i = 0; i < SUSPENSIONS; i++) {
      service.call("POST", run + "/suspend", "");
      service.call("POST", run + "/resume", "");
    }
    HttpRequest events = service.request(run + "/events").build();
    List<CompletableFuture<HttpResponse<String>>> streams =
        Stream.generate(() -> readers.sendAsync(events, HttpResponse.BodyHandlers.ofString()))
            .limit(watchers)
            .toList();
    Stream<String> unread = stalled ? unread(run) : Stream.empty();

    allowRuns(1);
    while (!service.call("GET", run, "").has("finishedAt")) {
      if (watchers == 0) {
        TimeUnit.SECONDS.sleep(1);
      } else {
        listForASecond();
      }
    }
    if (stalled) {
      stalledUpdates = updates(unread);
    }
    fastUpdates = Long.MAX_VALUE;
    for (CompletableFuture<HttpResponse<String>> stream : streams) {
      fastUpdates = Math.min(fastUpdates, updates(stream.join().body().lines()));
    }
    return service.call("GET", run + "/result", "");
  }

  private Stream<String> unread(String run) throws IOException, InterruptedException {
    HttpRequest all = service.request(run + "/events").header("Last-Event-ID", "0").build();
    return ServiceProcess.client(HttpClient.Version.HTTP_2)
        .send(all, HttpResponse.BodyHandlers.ofLines())
        .body();
  }

  /**
   * Each is timed from when it was due, so that one slow answer also counts for those it delays.
   */
  private void listForASecond() throws IOException, InterruptedException {
    long start = System.nanoTime();
    for (long due = start; due - start < TimeUnit.SECONDS.toNanos(1); ) {
      due += LISTING_PERIOD;
      TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
      service.call("GET", "runs" + QUERIES.get(listingNanos.size() % QUERIES.size()), "");
      listingNanos.add(System.nanoTime() - due);
    }
  }

  private static long updates(Stream<String> lines) throws IOException {
    List<String> events = lines.filter(line -> line.startsWith("data:")).toList();
    if (events.isEmpty() || !events.get(events.size() - 1).contains("\"Complete\"")) {
      throw new IOException("a watcher has missed the run's end");
    }
    return events.stream().filter(event -> event.contains("\"Running\"")).count();
  }

  private String submit(String text) throws IOException, InterruptedException {
    return "runs/" + service.call("POST", "runs", text).path("id").asText();
  }

  private void allowRuns(int count) throws IOException, InterruptedException {
    service.call("PATCH", "tenants/default", "{\"quota\": {\"concurrentRuns\": " + count + "}}");
  }
}
