package io.maha.e2e.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.contract.Contract;
import io.maha.api.contract.Durability;
import io.maha.api.contract.Maha;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service's contract, with PostgreSQL. */
class PostgresTest extends Contract {
  @TempDir static Path databases;
  @TempDir static Path home;
  private static Postgres postgres;
  private static Served served;

  @BeforeAll
  static void serve() throws Exception {
    postgres = new Postgres(databases);
    served = new Served(new Maha(home, postgres.database("contract")), "--allow-code");
  }

  @AfterAll
  static void stop() throws Exception {
    try {
      served.close();
    } finally {
      postgres.stop();
    }
    assertThat(served.log()).doesNotContain("WARN", "ERROR");
  }

  @Override
  protected Rest admin() {
    return served.admin();
  }

  @Test
  void losesNothing(@TempDir Path other) throws Exception {
    Durability.check(new Maha(other, postgres.database("durability")));
    assertThat(other.resolve("maha-data")).isDirectoryNotContaining("glob:**.db");
  }

  @Test
  void aWrongPasswordIsOneLine(@TempDir Path other) throws Exception {
    Map<String, String> settings = new HashMap<>(postgres.database("locked"));
    settings.put("MAHA_DATABASE_PASSWORD", "wrong");
    assertThat(new Maha(other, settings).exits(2, "serve", "--port", "0").err())
        .contains("cannot use the database", "password authentication failed")
        .hasLineCount(1);
  }
}
