package io.maha.api.runs;

import io.maha.api.backend.Backend;
import io.maha.api.backend.Job;
import io.maha.api.backend.Observation;
import io.maha.api.backend.Size;
import io.maha.api.common.Disk;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Tenants;
import io.maha.api.uploads.Uploads;
import io.maha.spec.reading.InvalidSpecException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Brings each unsettled run to what its tenant wishes. Only its one thread hands out quota, so no
 * race can pass a limit. It records before it acts, and so may be killed at any point.
 */
@Singleton
public final class Dispatcher {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);
  private static final Duration PERIOD = Duration.ofMillis(500);
  private static final Duration PAUSE_AFTER_FAULT = Duration.ofSeconds(3);

  private final Ledger ledger;
  private final Tenants tenants;
  private final Uploads uploads;
  private final Jobs jobs;
  private final Backend backend;
  private final Semaphore news = new Semaphore(0);
  private final Thread thread = new Thread(this::run, "dispatcher");
  private final Map<String, Instant> restingUntil = new HashMap<>();
  private volatile boolean stopping;

  Dispatcher(Ledger ledger, Tenants tenants, Uploads uploads, Jobs jobs, Backend backend) {
    this.ledger = ledger;
    this.tenants = tenants;
    this.uploads = uploads;
    this.jobs = jobs;
    this.backend = backend;
  }

  public void start() {
    thread.start();
  }

  public void stop() throws InterruptedException {
    stopping = true;
    wake();
    thread.join(PAUSE_AFTER_FAULT.toMillis());
    backend.close();
  }

  /** Says that something has changed, which spares it the wait for the next round. */
  public void wake() {
    news.release();
  }

  private void run() {
    boolean observed = false;
    while (!stopping) {
      Duration pause = PERIOD;
      try {
        if (!observed || !ledger.unsettled().isEmpty()) {
          round(backend.observe());
          observed = true;
        }
      } catch (RuntimeException e) {
        LOG.warnf("Runs are not being followed: %s", e);
        pause = PAUSE_AFTER_FAULT;
      }
      try {
        boolean unused = news.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS);
        news.drainPermits();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    }
  }

  private void round(Map<String, Observation> seen) {
    restingUntil.values().removeIf(Instant.now()::isAfter);
    ledger.unsettled().stream()
        .collect(Collectors.groupingBy(RunRecord::tenant))
        .forEach(
            (tenant, runs) -> {
              Allowance before = allowanceOf(tenant);
              for (RunRecord run : runs) {
                if (run.phase().isFinal() || run.grant() != null) {
                  attempt(run, () -> follow(run, seen.get(run.id()), before));
                }
              }
              if (ledger.unsettledOf(tenant).stream()
                  .anyMatch(run -> run.phase() == Phase.QUEUED)) {
                admit(runs, allowanceOf(tenant));
              }
            });
  }

  private void follow(RunRecord known, @Nullable Observation seen, Allowance allowance) {
    Job job = jobs.of(known);
    boolean complete =
        seen != null && seen.state() == Observation.State.COMPLETE && !known.phase().isFinal();
    // The files first, so that whoever sees the end finds them.
    Optional<String> digest =
        complete ? Optional.of(Results.keep(job, backend.result(job))) : Optional.empty();
    long stored = Disk.size(job.folder().root());
    RunRecord run =
        ledger.update(
            known,
            latest -> {
              RunRecord measured = Lifecycle.measure(latest, seen, stored);
              return digest
                  .map(measured::complete)
                  .orElseGet(() -> Lifecycle.decide(measured, seen, allowance));
            });
    if (run.phase().isFinal()) {
      settle(run, job);
    } else if (run.phase() == Phase.STOPPING) {
      backend.stop(job);
    } else if (run.grant() != null && Lifecycle.hasNoPeus(seen)) {
      launch(run);
    }
  }

  /** In the order of submission. Only a run that could never start is passed over. */
  private void admit(List<RunRecord> runs, Allowance initial) {
    Allowance allowance = initial;
    boolean blocked = false;
    for (RunRecord known : runs) {
      RunRecord run =
          ledger
              .unsettled(known.id())
              .filter(latest -> latest.phase() == Phase.QUEUED)
              .orElse(null);
      if (run == null) {
        continue;
      }
      Size size = run.wish().size();
      Optional<Allowance.Obstacle> obstacle = allowance.obstacleTo(size);
      if (obstacle.isPresent() || blocked) {
        Allowance.Obstacle cause =
            obstacle.orElse(new Allowance.Obstacle("Waiting", "an earlier run goes first"));
        ledger.update(
            run,
            latest ->
                latest.phase() == Phase.QUEUED
                    ? latest.in(Phase.QUEUED, cause.reason(), cause.message())
                    : latest);
        blocked |= Allowance.whole(allowance.quota()).obstacleTo(size).isEmpty();
        continue;
      }
      RunRecord granted =
          ledger.update(
              run, latest -> latest.equals(run) ? latest.granted(size).in(Phase.PENDING) : latest);
      if (granted.grant() != null) {
        allowance = allowance.after(size);
        attempt(granted, () -> launch(granted));
      }
    }
  }

  private void launch(RunRecord run) {
    try {
      backend.start(jobs.of(run));
    } catch (InvalidSpecException e) {
      ledger.update(
          run, latest -> latest.in(Phase.FAILED, "InvalidSpec", String.valueOf(e.getMessage())));
    }
  }

  private void settle(RunRecord run, Job job) {
    if (backend.remove(job)) {
      long stored = Disk.size(job.folder().root());
      ledger.update(run, latest -> Lifecycle.measure(latest.granted(null), null, stored));
      ledger.settle(run.id());
      if (!job.inputs().isEmpty()) {
        uploads.sweep(run.tenant());
      }
    }
  }

  /** A fault holds up only its own run, which is tried again after a pause. */
  private void attempt(RunRecord run, Runnable work) {
    if (restingUntil.containsKey(run.id())) {
      return;
    }
    try {
      work.run();
    } catch (RuntimeException e) {
      LOG.warnf("Run %s is held up: %s", run.id(), e);
      restingUntil.put(run.id(), Instant.now().plus(PAUSE_AFTER_FAULT));
      String cause =
          e instanceof Refusal refusal ? refusal.detail() : "the service's log has the cause";
      ledger.update(
          run, latest -> latest.in(latest.phase(), "ServiceFault", "trying again; " + cause));
    }
  }

  Allowance allowanceOf(String tenant) {
    return Allowance.of(
        tenants.get(tenant).quota(), ledger.unsettledOf(tenant), uploads.storedBytes(tenant));
  }
}
