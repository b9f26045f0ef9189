package io.maha.runtime.peu;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.maha.runtime.Cost;
import io.maha.runtime.Outcome;
import io.maha.runtime.Traffic;
import io.maha.runtime.output.JsonText;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
  private final ObjectMapper mapper = new ObjectMapper();

  /** Users' scripts read these fields. The sample must never be edited. */
  @Test
  void keepsEveryFieldOfVersionOne() throws IOException {
    Map<Cost, Double> seconds = new EnumMap<>(Cost.class);
    for (Cost cost : Cost.values()) {
      seconds.put(cost, (seconds.size() + 1) / 8.0);
    }
    Outcome.Complete outcome =
        new Outcome.Complete(
            "0123456789abcdef",
            100,
            50,
            new Traffic(30, 10, 7, 5_000_000_000L, 2048),
            1.0625,
            3.5,
            Map.of("received", 40L, "delay.mean", 2.0, "delay.variance", Double.POSITIVE_INFINITY),
            List.of(new Outcome.LpSummary(0, 50, seconds)));
    JsonNode spec = mapper.readTree("{\"model\": {\"name\": \"a \\\"b\\\"\"}, \"steps\": 100}");

    JsonNode result =
        mapper.readTree(JsonText.of(ResultJson.of(outcome, spec, 2, Duration.ofMillis(4250))));

    assertContains("", result, mapper.readTree(getClass().getResourceAsStream("result-v1.json")));
  }

  private static void assertContains(String pointer, JsonNode result, JsonNode sample) {
    JsonNode expected = sample.at(pointer);
    if (expected.isValueNode()) {
      assertThat(result.at(pointer).toString()).as(pointer).isEqualTo(expected.toString());
    }
    expected.forEachEntry((name, unused) -> assertContains(pointer + "/" + name, result, sample));
    for (int i = 0; expected.isArray() && i < expected.size(); i++) {
      assertContains(pointer + "/" + i, result, sample);
    }
  }
}
