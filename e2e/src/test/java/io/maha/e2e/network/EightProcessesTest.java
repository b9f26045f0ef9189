package io.maha.e2e.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EightProcessesTest {
  @TempDir Path folder;

  @Test
  void migrationCutsNetworkBytesThreefold() throws Exception {
    // Without migration every step costs the same, so a few of them give the rate.
    long still = bytesPerStep("none", 20);

    assertThat(3 * bytesPerStep("eha", 300)).isPositive().isLessThanOrEqualTo(still);
  }

  private long bytesPerStep(String heuristic, int steps) throws Exception {
    try (Namespace host = new Namespace()) {
      LocalCommand run =
          LocalCommand.run(
              host,
              folder,
              Path.of("../examples/manet.yaml").toAbsolutePath().toString(),
              "--out=" + folder.resolve(heuristic),
              "--set=peus=8",
              "--set=lpsPerPeu=1",
              "--set=steps=" + steps,
              "--set=model.parameters.messageBytes=1024",
              "--set=migration.heuristic=" + heuristic);
      assertThat(run.exitCode()).as(run.errors()).isZero();
      return new ObjectMapper().readTree(run.output()).required("networkBytes").asLong() / steps;
    }
  }
}
