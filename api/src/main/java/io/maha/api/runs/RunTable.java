package io.maha.api.runs;

import io.maha.api.common.Json;
import io.maha.api.database.Database;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** The SQL for runs, their transitions and their usage. */
@Singleton
final class RunTable {
  /** A run and its place in the order of submission. */
  record Row(long arrival, RunRecord run) {}

  private final Database database;

  RunTable(Database database) {
    this.database = database;
  }

  void insert(RunRecord run) {
    database.write(
        handle -> {
          handle
              .createUpdate(
                  "INSERT INTO runs (id, tenant, idempotency_key, name, model, phase,"
                      + " storage_bytes, settled, deleted, record) VALUES (?, ?, ?, ?, ?, ?, ?,"
                      + " FALSE, FALSE, ?)")
              .bind(0, run.id())
              .bind(1, run.tenant())
              .bind(2, run.submission().idempotencyKey())
              .bind(3, run.submission().name())
              .bind(4, run.submission().model())
              .bind(5, run.phase().label())
              .bind(6, run.meter().storageBytes())
              .bind(7, Json.write(run))
              .execute();
          addTransition(handle, run);
        });
  }

  /** Only progress may be lost to a crash, and the next observation makes up for that. */
  void update(RunRecord before, RunRecord after) {
    boolean transition = before.phase() != after.phase();
    boolean deleted = after.wish().goal() == RunRecord.Goal.DELETE;
    Consumer<Handle> changes =
        handle -> {
          handle.execute(
              "UPDATE runs SET phase = ?, storage_bytes = ?, deleted = ?, idempotency_key = ?,"
                  + " record = ? WHERE id = ?",
              after.phase().label(),
              after.meter().storageBytes(),
              deleted,
              // Its row stays until its pods have gone, but its key is free at once.
              deleted ? null : after.submission().idempotencyKey(),
              Json.write(after),
              after.id());
          if (transition) {
            addTransition(handle, after);
          }
          charge(handle, after.tenant(), after.meter().coreMillis() - before.meter().coreMillis());
        };
    if (transition || !before.wish().equals(after.wish())) {
      database.write(changes);
    } else {
      database.writeLazily(changes);
    }
  }

  void settle(String id) {
    database.writeLazily(
        handle -> handle.execute("UPDATE runs SET settled = TRUE WHERE id = ?", id));
  }

  void delete(String id) {
    database.write(handle -> handle.execute("DELETE FROM runs WHERE id = ?", id));
  }

  Optional<RunRecord> find(String id) {
    return rows("id = ?", id).stream().map(Row::run).findAny();
  }

  Optional<RunRecord> withKey(String tenant, String idempotencyKey) {
    return rows("tenant = ? AND idempotency_key = ?", tenant, idempotencyKey).stream()
        .map(Row::run)
        .findAny();
  }

  List<RunRecord> unsettled() {
    return rows("NOT settled ORDER BY arrival").stream().map(Row::run).toList();
  }

  /** Newest first. An empty filter matches all. */
  List<Row> page(String tenant, String phase, String model, String name, long before, long limit) {
    return rows(
        "tenant = ? AND arrival < ? AND NOT deleted AND (? = '' OR phase = ?) AND (? = '' OR model"
            + " = ?) AND POSITION(? IN name) > 0 ORDER BY tenant, arrival DESC LIMIT ?",
        tenant,
        before,
        phase,
        phase,
        model,
        model,
        name,
        limit);
  }

  List<Run> transitionsAfter(String id, long version) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT record FROM transitions WHERE run = ? AND version > ? ORDER BY version",
                    id,
                    version)
                .mapTo(String.class)
                .map(json -> Json.read(json, Run.class))
                .list());
  }

  long storedBytes(String tenant) {
    return number(
        "SELECT COALESCE(SUM(storage_bytes), 0) FROM runs WHERE tenant = ? AND NOT deleted",
        tenant);
  }

  long count(String tenant) {
    return number("SELECT COUNT(*) FROM runs WHERE tenant = ? AND NOT deleted", tenant);
  }

  List<Usage.Month> months(String tenant) {
    return database.read(
        handle ->
            handle
                .select(
                    "SELECT calendar_month, core_millis FROM monthly_usage WHERE tenant = ? ORDER"
                        + " BY calendar_month",
                    tenant)
                .map((row, unused) -> new Usage.Month(row.getString(1), row.getLong(2) / 1e3))
                .list());
  }

  private long number(String query, String tenant) {
    return database.read(handle -> handle.select(query, tenant).mapTo(Long.class).one());
  }

  private List<Row> rows(String condition, Object... arguments) {
    return database.read(
        handle -> {
          Query query =
              handle.select("SELECT arrival, record FROM runs WHERE " + condition, arguments);
          return query
              .map(
                  (row, unused) ->
                      new Row(row.getLong(1), Json.read(row.getString(2), RunRecord.class)))
              .list();
        });
  }

  private static void addTransition(Handle handle, RunRecord run) {
    handle.execute(
        "INSERT INTO transitions (run, version, record) VALUES (?, ?, ?)",
        run.id(),
        run.version(),
        Json.write(run.view()));
  }

  private static void charge(Handle handle, String tenant, long coreMillis) {
    String month = YearMonth.now(ZoneOffset.UTC).toString();
    if (coreMillis > 0
        && handle.execute(
                "UPDATE monthly_usage SET core_millis = core_millis + ? WHERE tenant = ? AND"
                    + " calendar_month = ?",
                coreMillis,
                tenant,
                month)
            == 0) {
      handle.execute(
          "INSERT INTO monthly_usage (core_millis, tenant, calendar_month) VALUES (?, ?, ?)",
          coreMillis,
          tenant,
          month);
    }
  }
}
