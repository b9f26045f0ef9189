package io.maha.api.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.api.backend.Size;
import io.maha.api.common.BadSetupException;
import io.maha.api.common.Settings;
import io.maha.api.database.Database;
import io.maha.api.tenants.Quota;
import io.maha.api.tenants.Tenants;
import io.maha.api.tenants.Token;
import io.maha.api.tenants.Tokens;
import io.maha.api.uploads.Uploads;
import java.nio.file.Path;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFormatTest {
  private Settings settings;
  private Jdbi old;

  @BeforeEach
  void layOutVersionOne(@TempDir Path data) {
    settings = Settings.from(Map.of("MAHA_DATA", data.toString(), "MAHA_WORKER_JAVA", "java"));
    String url = "jdbc:h2:file:" + data.resolve("maha");
    Flyway.configure()
        .dataSource(url, "", "")
        .locations("classpath:io/maha/api/database")
        .target("1")
        .load()
        .migrate();
    old = Jdbi.create(url);
    old.useHandle(
        handle -> handle.execute("RUNSCRIPT FROM 'classpath:io/maha/api/runs/version-1.sql'"));
  }

  @Test
  void readsVersionOne() {
    try (Database database = new Database(settings)) {
      Tenants tenants = new Tenants(database);
      RunTable runs = new RunTable(database);
      assertThat(tenants.get("ada").quota()).isEqualTo(new Quota(1, 16, 16L << 30, 10L << 30));
      assertThat(new Tokens(database).of("ada")).map(Token::label).containsExactly("laptop");

      RunRecord complete = runs.withKey("ada", "first").orElseThrow();
      assertThat(complete.view())
          .extracting(Run::name, Run::phase, Run::step, Run::coreSeconds)
          .containsExactly("walk", Phase.COMPLETE, 20L, 3.181);
      assertThat(complete.view().digest()).startsWith("945250661ad3");
      Uploads uploads =
          new Uploads(settings, database, tenants, new Ledger(settings, runs, new Watches()));
      assertThat(complete.submission().inputs())
          .isEqualTo(Map.of("campus", uploads.get("ada", "campus").sha256()));
      assertThat(runs.transitionsAfter(complete.id(), 0))
          .map(Run::phase)
          .containsExactly(Phase.QUEUED, Phase.PENDING, Phase.COMPLETE);
      assertThat(runs.unsettled())
          .map(RunRecord::wish)
          .containsExactly(
              new RunRecord.Wish(
                  RunRecord.Goal.SUSPEND, new Size(1, 418_381_824, 195_035_136, 256 << 20)));
      assertThat(runs.months("ada")).containsExactly(new Usage.Month("2026-12", 3.181));
    }
  }

  @Test
  void refusesALaterVersion() {
    old.useHandle(
        handle ->
            handle.execute(
                "INSERT INTO \"flyway_schema_history\" VALUES (2, '999', 'later', 'SQL',"
                    + " 'V999__later.sql', 1, '', NOW(), 1, TRUE)"));
    assertThatThrownBy(() -> new Database(settings))
        .isInstanceOf(BadSetupException.class)
        .hasMessageContaining("999");
  }
}
