package io.maha.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.control.Bearer;
import io.maha.runtime.output.JsonText;
import io.maha.runtime.store.DurableFiles;
import io.maha.runtime.store.FileFaults;
import io.maha.spec.reading.Problem;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Calls one service with one token. Paths start below /api/v1/. Faults are {@link
 * ServiceException}s.
 */
public final class ServiceClient {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(1);
  private static final Duration UPLOAD_TIMEOUT = Duration.ofHours(1);
  private static final int TRIES = 3;

  /** Long enough for the service to restart. */
  private static final int RECONNECT_SECONDS = 300;

  private static final Set<String> FINAL_PHASES = Set.of("Complete", "Failed", "Cancelled");

  private final URI server;
  private final String token;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(CONNECT_TIMEOUT)
          .build();

  /** The server's address ends with a slash. */
  public ServiceClient(URI server, String token) {
    this.server = server;
    this.token = token;
  }

  public static String runPath(String id) {
    return "runs/" + encoded(id);
  }

  /** Leaves out the parameters that are empty. */
  public static String query(Map<String, String> parameters) {
    return parameters.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getKey() + "=" + encoded(entry.getValue()))
        .collect(Collectors.joining("&", "?", ""));
  }

  public JsonNode get(String path) throws InterruptedException {
    return json(send(request(path)));
  }

  /** It may be sent more than once, so it must be safe to repeat. */
  public JsonNode post(String path, String body, Map<String, String> headers)
      throws InterruptedException {
    HttpRequest.Builder request =
        request(path)
            .POST(BodyPublishers.ofString(body))
            .header("Content-Type", "application/json");
    headers.forEach(request::header);
    return json(send(request));
  }

  void upload(String name, Path file) throws InterruptedException, FileNotFoundException {
    BodyPublisher content = BodyPublishers.ofFile(file);
    json(send(request("uploads/" + name).timeout(UPLOAD_TIMEOUT).PUT(content)));
  }

  public void download(String path, Path file) throws InterruptedException {
    try (InputStream body = send(request(path))) {
      DurableFiles.createDirectories(file.toAbsolutePath().resolveSibling(""));
      DurableFiles.write(file, body::transferTo);
    } catch (IOException e) {
      throw new ServiceException(
          0, "cannot download " + file + ": " + FileFaults.cause(e), List.of());
    }
  }

  /** Shows each state of a run, and returns the last. A stream that breaks is resumed. */
  public JsonNode watch(String id, Consumer<JsonNode> shown) throws InterruptedException {
    String version = "";
    int failures = 0;
    while (true) {
      HttpRequest.Builder request = request(runPath(id) + "/events");
      try (BufferedReader lines =
          new BufferedReader(
              new InputStreamReader(
                  sendOnce(version.isEmpty() ? request : request.header("Last-Event-ID", version)),
                  UTF_8))) {
        failures = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          if (line.startsWith("data:")) {
            JsonNode run =
                JsonText.parse(
                    new ByteArrayInputStream(line.substring("data:".length()).getBytes(UTF_8)));
            version = Long.toString(run.path("version").asLong());
            shown.accept(run);
            if (FINAL_PHASES.contains(run.path("phase").asText())) {
              return run;
            }
          }
        }
      } catch (ServiceException e) {
        if (!e.isTransient() || version.isEmpty() || ++failures > RECONNECT_SECONDS) {
          throw e;
        }
      } catch (IOException e) {
        // The next request shows whether the service is gone.
      }
      TimeUnit.SECONDS.sleep(1);
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(server.resolve("api/v1/" + path))
        .timeout(ANSWER_TIMEOUT)
        .header("Authorization", Bearer.header(token));
  }

  private InputStream send(HttpRequest.Builder request) throws InterruptedException {
    for (int tries = 1; ; tries++) {
      try {
        return sendOnce(request);
      } catch (ServiceException e) {
        if (!e.isTransient() || tries == TRIES) {
          throw e;
        }
        TimeUnit.MILLISECONDS.sleep(500L * tries);
      }
    }
  }

  private InputStream sendOnce(HttpRequest.Builder request) throws InterruptedException {
    HttpResponse<InputStream> response;
    try {
      response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    } catch (IOException e) {
      throw new ServiceException(
          0,
          "cannot reach "
              + server
              + ": "
              + Objects.requireNonNullElse(e.getMessage(), "nothing answers there"),
          List.of());
    }
    int status = response.statusCode();
    if (status / 100 == 2) {
      return response.body();
    }
    try (InputStream body = response.body()) {
      JsonNode problem = JsonText.parse(body);
      throw new ServiceException(
          status,
          problem.path("detail").asText("the server answered " + status),
          problem
              .path("errors")
              .valueStream()
              .map(
                  error ->
                      new Problem(error.path("field").asText(), error.path("message").asText()))
              .toList());
    } catch (IOException e) {
      throw new ServiceException(
          status, server + " answered " + status + "; is it a maha service?", List.of());
    }
  }

  private JsonNode json(InputStream body) {
    try (body) {
      return JsonText.parse(body);
    } catch (IOException e) {
      throw new ServiceException(
          0, "cannot read the answer of " + server + ": " + e.getMessage(), List.of());
    }
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
