package io.maha.api;

import io.maha.api.backend.Backend;
import io.maha.api.backend.kubernetes.KubernetesBackend;
import io.maha.api.backend.local.LocalBackend;
import io.maha.api.common.BadSetupException;
import io.maha.api.common.Settings;
import io.maha.api.database.Database;
import io.maha.api.runs.Catalogue;
import io.maha.api.runs.Dispatcher;
import io.maha.api.runs.Watches;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Makes what depends on the settings, and starts and stops the dispatcher. */
@Singleton
final class Wiring {
  @Produces
  @Singleton
  Settings settings() {
    return orExit(() -> Settings.from(System.getenv()));
  }

  @Produces
  @Singleton
  Database database(Settings settings) {
    return orExit(() -> new Database(settings));
  }

  @Produces
  @Singleton
  Backend backend(Settings settings) {
    return settings
        .cluster()
        .<Backend>map(KubernetesBackend::new)
        .orElseGet(() -> new LocalBackend(settings.workerJava()));
  }

  @Produces
  @Singleton
  Catalogue catalogue(Settings settings) {
    return Catalogue.installed(settings);
  }

  void start(@Observes @Priority(1) StartupEvent event, Instance<Dispatcher> dispatcher) {
    dispatcher.get().start();
  }

  void stop(
      @Observes ShutdownEvent event, Dispatcher dispatcher, Watches watches, Database database)
      throws InterruptedException {
    watches.closeAll();
    dispatcher.stop();
    database.close();
  }

  /** Quarkus would bury the one line that helps under a stack trace. */
  private static <T> T orExit(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (BadSetupException e) {
      System.err.println("error: " + e.getMessage());
      Runtime.getRuntime().halt(2);
      throw e;
    }
  }
}
