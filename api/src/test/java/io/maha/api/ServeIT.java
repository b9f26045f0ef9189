package io.maha.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.contract.Contract;
import io.maha.api.contract.Maha;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import io.maha.spec.code.Sha256;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  /** Not in the contract: the server drops the connection, which ends a kubectl port-forward. */
  @Test
  void anOverlongRequestLineOrHeaderIsRefused() throws IOException {
    assertThat(statusOfGet(4000, 1)).isEqualTo(200);
    assertThat(statusOfGet(4096, 1)).isEqualTo(414);
    assertThat(statusOfGet(1, 20_000)).isEqualTo(200);
    assertThat(statusOfGet(1, 20 * 1024)).isEqualTo(431);
  }

  /** On a connection of its own, so that no other test finds a dropped one in the pool. */
  private int statusOfGet(int queryBytes, int headerBytes) throws IOException {
    URI page = admin().url().resolve("/?" + "a".repeat(queryBytes));
    HttpURLConnection connection = (HttpURLConnection) page.toURL().openConnection();
    connection.setRequestProperty("Connection", "close");
    connection.setRequestProperty("X-Filler", "a".repeat(headerBytes));
    try {
      return connection.getResponseCode();
    } finally {
      connection.disconnect();
    }
  }

  @Test
  void aSecondServiceCannotShareTheData() throws Exception {
    assertThat(new Maha(home).exits(2, "serve", "--port", "0").err())
        .contains("is in use by another maha serve")
        .hasLineCount(1);
  }
}
