package io.maha.e2e.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.contract.Maha;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import io.maha.api.contract.Specs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's clients. Needs schemathesis, grpcurl, curl and jq on the PATH. */
class ToolsTest {
  @TempDir Path home;
  private Served served;

  @BeforeEach
  void serve() throws Exception {
    served = new Served(new Maha(home, Map.of("MAHA_REQUESTS_PER_SECOND", "9999")));
  }

  @AfterEach
  void stop() throws Exception {
    served.close();
    assertThat(served.log()).doesNotContain("WARN", "ERROR");
  }

  @Test
  void theManualsCommandsWorkAsWritten() throws Exception {
    // The first block starts the service, and the later sections are about a cluster.
    String manual = Files.readString(Maha.ROOT.resolve("docs/service.md"));
    String script =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(manual.substring(0, manual.indexOf("## On Kubernetes")))
            .results()
            .skip(1)
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    for (String name : List.of("maha", "examples")) {
      Files.createSymbolicLink(home.resolve(name), Maha.ROOT.resolve(name));
    }

    String out =
        new Maha(home)
            .as(served.admin())
            .programExits(0, List.of("bash", "-euo", "pipefail", "-c", script))
            .out();
    assertThat(out)
        .contains(
            "\"phase\":\"Complete\"", "\"phase\": \"Complete\"", "SERVING", "maha.api.v1.Tenants")
        .doesNotContain("\"errors\"");
    assertThat(home.resolve("report.html")).content().startsWith("<!doctype html>");
  }

  @Test
  void schemathesisFindsNoFaultAndNoMismatch() throws Exception {
    Rest admin = served.admin();
    String complete = admin.submit(Specs.SMALL);
    admin.awaitPhase(complete, "Complete");
    admin.send("PUT", "uploads/steps.csv", "a,b").is(200);
    // What it submits stays in the queue.
    admin.send("PATCH", "tenants/default", "{\"quota\": {\"concurrentRuns\": 0}}").is(200);
    admin.post("tenants", "{\"name\": \"ada\"}").is(201);
    Files.copy(Path.of("schemathesis.toml"), home.resolve("schemathesis.toml"));

    Map<String, String> variables =
        Map.of(
            "TOKEN", admin.token(),
            "COMPLETE_RUN", complete,
            "IDLE_RUN", admin.submit(Specs.SUSPENDED));
    String out =
        new Maha(home, variables)
            .programExits(0, List.of("schemathesis", "run", admin.url() + "/q/openapi"))
            .out();
    System.out.println(out);
    assertThat(out).containsPattern("Selected: (\\d+)/\\1\\s+Tested: \\1");
  }
}
