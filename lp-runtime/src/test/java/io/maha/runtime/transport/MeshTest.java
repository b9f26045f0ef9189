package io.maha.runtime.transport;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.runtime.RunFailure;
import io.maha.runtime.Signals;
import io.maha.runtime.engine.TestRun;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Test
  void namesItsPortWhenAnotherProgramHoldsIt(@TempDir Path folder) throws IOException {
    List<InetSocketAddress> endpoints = TestRun.freeEndpoints(2);
    MeshSettings settings =
        new MeshSettings(1, 7, 1, endpoints, folder.resolve("aeron"), 0, PATIENCE, PATIENCE);
    try (DatagramSocket holder = new DatagramSocket(endpoints.get(1));
        Mesh mesh = new Mesh(settings, 2, 1, new Signals())) {
      assertThatThrownBy(() -> mesh.connect(true))
          .isInstanceOf(RunFailure.class)
          .hasFieldOrPropertyWithValue("kind", RunFailure.Kind.INFRASTRUCTURE)
          .hasMessageStartingWith(
              "PEU 1 at 127.0.0.1:" + holder.getLocalPort() + " cannot open its UDP port: ");
    }
  }
}
