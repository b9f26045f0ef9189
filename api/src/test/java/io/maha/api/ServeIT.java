package io.maha.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.contract.Contract;
import io.maha.api.contract.Maha;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import io.maha.spec.code.Sha256;
import java.io.IOException;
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

  @Test
  void aSecondServiceCannotShareTheData() throws Exception {
    assertThat(new Maha(home).exits(2, "serve", "--port", "0").err())
        .contains("is in use by another maha serve")
        .hasLineCount(1);
  }
}
