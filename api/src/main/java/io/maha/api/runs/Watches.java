package io.maha.api.runs;

import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Caller;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** All watchers. One thread serves them, so that the dispatcher only hands events over. */
@Singleton
public final class Watches {
  private static final int MAX_FOR_TENANT = 1000;
  private static final int KEEP_ALIVE_SECONDS = 15;

  private final Map<String, List<Watch>> byRun = new HashMap<>();
  private final Map<String, Integer> countByTenant = new HashMap<>();
  private final ScheduledExecutorService sender =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "watchers"));

  Watches() {
    var unused =
        sender.scheduleWithFixedDelay(
            () -> all().forEach(watch -> sender.execute(watch::keepAlive)),
            KEEP_ALIVE_SECONDS,
            KEEP_ALIVE_SECONDS,
            TimeUnit.SECONDS);
  }

  public void closeAll() {
    all().forEach(Watch::close);
  }

  synchronized Watch open(Caller caller, String runId, List<Run> missed) {
    if (countByTenant.getOrDefault(caller.tenant(), 0) >= MAX_FOR_TENANT) {
      throw new Refusal(Refusal.Kind.TOO_MANY, "a tenant may have " + MAX_FOR_TENANT + " watchers");
    }
    Watch watch = new Watch(caller, sender, closed -> remove(runId, closed));
    missed.forEach(run -> watch.offer(new Watch.Event(run, Json.write(run), true)));
    byRun.computeIfAbsent(runId, unused -> new ArrayList<>()).add(watch);
    countByTenant.merge(caller.tenant(), 1, Integer::sum);
    return watch;
  }

  synchronized void publish(Run run, boolean transition) {
    List<Watch> watchers = byRun.get(run.id());
    if (watchers != null) {
      Watch.Event event = new Watch.Event(run, Json.write(run), transition);
      watchers.forEach(watch -> watch.offer(event));
    }
  }

  private synchronized List<Watch> all() {
    return byRun.values().stream().flatMap(List::stream).toList();
  }

  private synchronized void remove(String runId, Watch watch) {
    byRun.computeIfPresent(
        runId,
        (unused, watchers) -> watchers.remove(watch) && watchers.isEmpty() ? null : watchers);
    countByTenant.merge(watch.tenant(), -1, Integer::sum);
  }
}
