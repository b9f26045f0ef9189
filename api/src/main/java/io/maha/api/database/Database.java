package io.maha.api.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import io.maha.api.common.BadSetupException;
import io.maha.api.common.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Holds the data folder, and the database at its newest schema. */
public final class Database implements AutoCloseable {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

  private final boolean embedded;
  private final FileChannel lock;
  private final HikariDataSource pool;
  private final Jdbi jdbi;

  /** Throws a {@link BadSetupException} if the folder or the database cannot be used. */
  public Database(Settings settings) {
    embedded = settings.postgres().isEmpty();
    lock = lock(settings.data());
    try {
      pool = new HikariDataSource(configuration(settings));
      Flyway.configure()
          .dataSource(pool)
          .locations("classpath:io/maha/api/database")
          .failOnMissingLocations(true)
          // By default it would accept the schema of a later version.
          .ignoreMigrationPatterns(new String[0])
          .load()
          .migrate();
    } catch (HikariPool.PoolInitializationException | FlywayException e) {
      throw new BadSetupException("cannot use the database: " + e.getMessage());
    }
    jdbi = Jdbi.create(pool);
  }

  public <T> T read(Function<Handle, T> query) {
    return jdbi.withHandle(query::apply);
  }

  /** One transaction, which is on the disk when this returns. */
  public void write(Consumer<Handle> changes) {
    writeLazily(changes);
    if (embedded) {
      // H2 reports a commit before it has written it.
      jdbi.useHandle(handle -> handle.execute("CHECKPOINT SYNC"));
    }
  }

  /** One transaction that a crash within the next second may undo. */
  public void writeLazily(Consumer<Handle> changes) {
    jdbi.useTransaction(changes::accept);
  }

  @Override
  public void close() {
    pool.close();
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static HikariConfig configuration(Settings settings) {
    HikariConfig config = new HikariConfig();
    config.setConnectionTimeout(CONNECT_TIMEOUT.toMillis());
    settings
        .postgres()
        .ifPresentOrElse(
            postgres -> {
              config.setDriverClassName("org.postgresql.Driver");
              config.setJdbcUrl(postgres.url());
              postgres.user().ifPresent(config::setUsername);
              postgres.password().ifPresent(config::setPassword);
            },
            () -> {
              if (settings.data().toString().contains(";")) {
                throw new BadSetupException(
                    settings.data() + ": the data folder's path must not hold a semicolon");
              }
              config.setDriverClassName("org.h2.Driver");
              config.setJdbcUrl(
                  "jdbc:h2:file:"
                      + settings.data().resolve("maha")
                      + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0");
            });
    return config;
  }

  private static FileChannel lock(Path data) {
    try {
      Files.createDirectories(
          data, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      FileChannel channel =
          FileChannel.open(
              data.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        throw new BadSetupException(data + " is in use by another maha serve");
      }
      return channel;
    } catch (IOException e) {
      throw new BadSetupException(data + " cannot be used as the data folder: " + e);
    }
  }
}
