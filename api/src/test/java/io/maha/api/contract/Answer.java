package io.maha.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpResponse;
import java.util.List;

/** What the service has answered to one request. */
public record Answer(HttpResponse<String> response) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + json, e);
    }
  }

  public int status() {
    return response.statusCode();
  }

  public String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  public Answer is(int status) {
    assertThat(status()).as("%s: %s", response.request(), response.body()).isEqualTo(status);
    return this;
  }

  /** The body of a request that must have succeeded. */
  public String text() {
    assertThat(status()).as("%s: %s", response.request(), response.body()).isBetween(200, 299);
    return response.body();
  }

  public JsonNode json() {
    return parse(text());
  }

  /** The detail of a refusal, which must blame exactly these fields. */
  public String refused(int status, String... fields) {
    assertThat(is(status).header("Content-Type")).startsWith("application/problem+json");
    JsonNode problem = parse(response.body());
    assertThat(problem.path("status").asInt()).isEqualTo(status);
    assertThat(problem.findValuesAsText("field")).isEqualTo(List.of(fields));
    return problem.path("detail").asText();
  }
}
