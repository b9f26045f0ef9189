package io.maha.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code maha serve} with an empty data folder and no rate limit, called as its administrator. */
final class ServiceProcess implements AutoCloseable {
  private static final Pattern GREETING = Pattern.compile("MAHA_URL=(\\S+) MAHA_TOKEN=(\\S+)");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http = client(HttpClient.Version.HTTP_1_1);
  private final Path data = Files.createTempDirectory("maha-benchmark");
  private final Process process;
  private final String url;
  private final String token;

  ServiceProcess(Path checkout) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                checkout.resolve("maha").toString(), "serve", "--port=0", "--data=" + data)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().keySet().removeIf(name -> name.startsWith("MAHA_"));
    builder.environment().put("MAHA_REQUESTS_PER_SECOND", "999999");
    process = builder.start();
    Matcher greeting =
        process
            .inputReader(UTF_8)
            .lines()
            .map(GREETING::matcher)
            .filter(Matcher::find)
            .findFirst()
            .orElseThrow(() -> new IOException("maha serve did not start"));
    url = greeting.group(1);
    token = greeting.group(2);
  }

  static HttpClient client(HttpClient.Version version) {
    return HttpClient.newBuilder().version(version).build();
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url + "/api/v1/" + path))
        .header("Authorization", "Bearer " + token);
  }

  JsonNode call(String method, String path, String body) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(
            request(path).method(method, HttpRequest.BodyPublishers.ofString(body)).build(),
            HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() / 100 != 2) {
      throw new IOException(method + " " + path + ": " + response.body());
    }
    return JSON.readTree(response.body());
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    Scenario.delete(data);
  }
}
