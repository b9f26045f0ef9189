package io.maha.api.tenants;

import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.database.Database;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The registered tenants. Only this process writes the database, so reads come from memory. */
@Singleton
public final class Tenants {
  /** The tenant of the first token. */
  public static final String DEFAULT = "default";

  private final Database database;
  private final Map<String, Tenant> byName = new ConcurrentHashMap<>();

  public Tenants(Database database) {
    this.database = database;
    database
        .read(handle -> handle.select("SELECT record FROM tenants").mapTo(String.class).list())
        .stream()
        .map(json -> Json.read(json, Tenant.class))
        .forEach(tenant -> byName.put(tenant.name(), tenant));
    if (!byName.containsKey(DEFAULT)) {
      save(new Tenant(DEFAULT, "", Quota.USUAL, Json.now()));
    }
  }

  public boolean has(String name) {
    return byName.containsKey(name);
  }

  public Tenant get(String name) {
    Tenant tenant = byName.get(name);
    if (tenant == null) {
      throw Refusal.notFound("tenant", name);
    }
    return tenant;
  }

  public List<Tenant> all() {
    return byName.values().stream().sorted(Comparator.comparing(Tenant::name)).toList();
  }

  public synchronized void save(Tenant tenant) {
    String statement =
        has(tenant.name())
            ? "UPDATE tenants SET record = ? WHERE name = ?"
            : "INSERT INTO tenants (record, name) VALUES (?, ?)";
    database.write(handle -> handle.execute(statement, Json.write(tenant), tenant.name()));
    byName.put(tenant.name(), tenant);
  }

  public synchronized void remove(String name) {
    database.write(handle -> handle.execute("DELETE FROM tenants WHERE name = ?", name));
    byName.remove(name);
  }
}
