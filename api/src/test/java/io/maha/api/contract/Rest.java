package io.maha.api.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The holder of a token, or of none if it is empty. A relative path starts below /api/v1/. */
public record Rest(URI url, String token) {
  /** Only a hang takes this long, even on a busy machine. */
  static final Duration PATIENCE = Duration.ofMinutes(4);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Set<String> ENDS = Set.of("Complete", "Failed", "Cancelled");

  public static ConditionFactory await(String what) {
    return Awaitility.await(what)
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .atMost(PATIENCE);
  }

  public Rest with(String otherToken) {
    return new Rest(url, otherToken);
  }

  public Answer get(String path) {
    return send("GET", path, "");
  }

  public Answer post(String path, String body, String... headers) {
    return send("POST", path, body, headers);
  }

  public Answer send(String method, String path, String body, String... headers) {
    return new Answer(exchange(method, path, body, BodyHandlers.ofString(), headers));
  }

  /** The whole answer, with its headers, to a GET that an HTTP client would refuse to send. */
  public String getVerbatim(String target) throws IOException {
    return getVerbatim(target, url.getAuthority());
  }

  public String getVerbatim(String target, String host) throws IOException {
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      socket.setSoTimeout((int) PATIENCE.toMillis());
      String request =
          String.join(
              "\r\n",
              "GET " + target + " HTTP/1.1",
              "Host: " + host,
              "Authorization: Bearer " + token,
              "Connection: close",
              "\r\n");
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  /** Registers a tenant with this quota, in JSON, and returns the holder of its first token. */
  public Rest newTenant(String quota) {
    String name = "t" + UUID.randomUUID().toString().substring(0, 8);
    post("tenants", "{\"name\": \"%s\", \"quota\": %s}".formatted(name, quota)).is(201);
    return with(post("tenants/" + name + "/tokens", "").is(201).json().path("token").asText());
  }

  public String tenant() {
    return get("usage").json().path("tenant").asText();
  }

  /** Returns the run's id. */
  public String submit(String document) {
    return post("runs", document).is(201).json().path("id").asText();
  }

  public JsonNode run(String id) {
    return get("runs/" + id).json();
  }

  /** The run's events as they arrive. Close the stream. */
  public Stream<JsonNode> events(String id, String... headers) {
    HttpResponse<Stream<String>> response =
        exchange("GET", "runs/" + id + "/events", "", BodyHandlers.ofLines(), headers);
    assertThat(response.statusCode()).isEqualTo(200);
    return response
        .body()
        .filter(line -> line.startsWith("data:"))
        .map(line -> Answer.parse(line.substring("data:".length())));
  }

  /** Fails as soon as the run has ended otherwise. */
  public JsonNode awaitRun(String id, Predicate<JsonNode> wanted) {
    JsonNode run =
        await("run " + id)
            .until(
                () -> run(id),
                now -> wanted.test(now) || ENDS.contains(now.path("phase").asText()));
    assertThat(wanted.test(run)).as("%s", run).isTrue();
    return run;
  }

  public JsonNode awaitPhase(String id, String phase) {
    return awaitRun(id, run -> run.path("phase").asText().equals(phase));
  }

  private <T> HttpResponse<T> exchange(
      String method,
      String path,
      String body,
      HttpResponse.BodyHandler<T> reader,
      String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + (path.startsWith("/") ? "" : "/api/v1/") + path))
            .timeout(PATIENCE)
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      return HTTP.send(request.build(), reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
