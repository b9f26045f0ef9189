package io.maha.api.backend;

import io.maha.api.tenants.Tenant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries runs out. The dispatcher's thread calls all but the methods that say otherwise. Each call
 * may be repeated, and is after an exception or a restart of the service.
 */
public interface Backend {
  /** Makes room for a tenant, or adapts it to a new quota. Any thread may call it. */
  default void prepare(Tenant tenant) {}

  /** Removes what {@link #prepare} made. Any thread may call it. */
  default void retire(Tenant tenant) {}

  /** The state of each run that has been started and not removed, by id. */
  Map<String, Observation> observe();

  /** Starts a run, or resumes it from its checkpoint. */
  void start(Job job);

  /** Asks a run to save itself and stop. */
  void stop(Job job);

  /** Brings the logs in the run's folder up to date. Any thread may call it. */
  default void collectLogs(Job job) {}

  /** The content of a complete run's result.json. */
  String result(Job job);

  /** Ends the run and frees all that it holds. False if that is still under way. */
  boolean remove(Job job);

  /** Whether this header comes from one of the run's PEUs. Any thread may call it; none waits. */
  default boolean isFromPeu(String runId, @Nullable String authorization) {
    return false;
  }

  /** Saves and stops the runs that cannot outlive the service. */
  default void close() throws InterruptedException {}
}
