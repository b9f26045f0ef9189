package io.maha.api.database;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jdbi.v3.core.JdbiException;

/** The service is ready while its database answers. Anyone may ask, so it gives no cause. */
@Singleton
@Readiness
final class DatabaseHealth implements HealthCheck {
  private final Database database;

  DatabaseHealth(Database database) {
    this.database = database;
  }

  @Override
  public HealthCheckResponse call() {
    try {
      database.read(handle -> handle.select("SELECT 1").mapTo(Integer.class).one());
      return HealthCheckResponse.up("database");
    } catch (JdbiException e) {
      return HealthCheckResponse.down("database");
    }
  }
}
