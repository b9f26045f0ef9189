package io.maha.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.contract.Contract;
import io.maha.api.contract.Maha;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import io.maha.spec.code.Sha256;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract, on one machine with the embedded database. */
class ServeIT extends Contract {
  @TempDir static Path home;
  private static Served served;

  @BeforeAll
  static void serve() throws IOException {
    served = new Served(new Maha(home, Map.of("MAHA_REQUESTS_PER_SECOND", "9999")), "--allow-code");
  }

  @AfterAll
  static void stop() throws IOException {
    served.close();
    assertThat(served.log()).doesNotContain("WARN", "ERROR");
  }

  @Override
  protected Rest admin() {
    return served.admin();
  }

  @Test
  void listensOnLoopbackAndStoresOnlyATokensHash() throws IOException {
    assertThat(admin().url().getHost()).isEqualTo("127.0.0.1");
    assertThat(Files.readString(home.resolve("maha-data/maha.mv.db"), ISO_8859_1))
        .contains(Sha256.of(admin().token()))
        .doesNotContain(admin().token());
  }

  /** By hand, since no HTTP client would send these. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/v1/runs/%zz",
        "/api/v1/runs/a%",
        "/api/v1/runs?name=%2",
        "/assets/%zz",
        "/q/health/a|b"
      })
  void aMalformedUrlIsRefusedWithAProblem(String target) throws IOException {
    try (Socket socket = new Socket(admin().url().getHost(), admin().url().getPort())) {
      socket.setSoTimeout(60_000);
      String request = "GET " + target + " HTTP/1.1\r\nHost: maha\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(ISO_8859_1));

      assertThat(new String(socket.getInputStream().readAllBytes(), ISO_8859_1))
          .startsWith("HTTP/1.1 400")
          .contains("application/problem+json", "\"field\":\"URL\"");
    }
  }

  @Test
  void aSecondServiceCannotShareTheData() throws Exception {
    assertThat(new Maha(home).exits(2, "serve", "--port", "0").err())
        .contains("is in use by another maha serve")
        .hasLineCount(1);
  }
}
