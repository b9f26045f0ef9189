package io.maha.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Phase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PeuServerTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final List<String> calls = new CopyOnWriteArrayList<>();
  private PeuServer server;

  @BeforeEach
  void start() throws IOException {
    server =
        new PeuServer(
            new InetSocketAddress(LOOPBACK, 0),
            "secret",
            new PeuServer.Controlled() {
              @Override
              public PeuStatus status() {
                return PeuStatus.newBuilder().setAttempt(2).setPhase(Phase.RUNNING).build();
              }

              @Override
              public void stop() {
                calls.add("stop");
              }

              @Override
              public void release() {
                calls.add("release");
              }
            });
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private PeuClient client(int attempt, String secret) {
    return new PeuClient(
        LOOPBACK.getHostAddress(), server.port(), attempt, secret, Duration.ofSeconds(30));
  }

  @Test
  void passesCallsOn() throws IOException {
    try (PeuClient client = client(2, "secret")) {
      assertThat(client.status().getPhase()).isEqualTo(Phase.RUNNING);
      client.stop();
      client.release();
    }
    assertThat(calls).containsExactly("stop", "release");
  }

  @Test
  void refusesAnotherSecretOrAttempt() {
    try (PeuClient stranger = client(2, "other");
        PeuClient stale = client(1, "secret")) {
      assertThatIOException().isThrownBy(stranger::status).withMessageContaining("UNAUTHENTICATED");
      assertThatIOException().isThrownBy(stranger::stop).withMessageContaining("UNAUTHENTICATED");
      assertThatIOException().isThrownBy(stale::release).withMessageContaining("attempt 2");
    }
    assertThat(calls).isEmpty();
  }

  @Test
  void givesUpOnAPeuThatNeverAnswers() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, LOOPBACK);
        PeuClient client =
            new PeuClient(
                LOOPBACK.getHostAddress(), silent.getLocalPort(), 0, "s", Duration.ofMillis(200))) {
      assertThatIOException().isThrownBy(client::status).withMessageContaining("DEADLINE_EXCEEDED");
    }
  }
}
