package io.maha.operator.reconcile;

import io.fabric8.kubernetes.api.model.EventBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.maha.operator.lifecycle.Cause;
import io.maha.operator.lifecycle.Decision;
import io.maha.operator.model.Json;
import io.maha.operator.model.RunNames;
import io.maha.spec.RunStatus;
import io.maha.spec.SimulationRun;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.HttpURLConnection;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Publishes decisions: as status, as events and as metrics. */
public final class Recorder {
  private static final Logger LOG = Logger.getLogger(Recorder.class);
  private static final String COMPONENT = "maha-operator";

  private final KubernetesClient client;
  private final MeterRegistry meters;

  public Recorder(KubernetesClient client, MeterRegistry meters) {
    this.client = client;
    this.meters = meters;
  }

  /** Publishes the number of runs in each phase. */
  void count(Supplier<Stream<SimulationRun>> runs) {
    for (RunStatus.Phase phase : RunStatus.Phase.values()) {
      String name = nameOf(phase);
      Predicate<SimulationRun> inPhase =
          run -> run.getStatus() != null && run.getStatus().path("phase").asText().equals(name);
      Gauge.builder("maha.runs", () -> runs.get().filter(inPhase).count())
          .tag("phase", name)
          .register(meters);
    }
  }

  /** Stores the new status, unless the run has changed since it was read. */
  boolean record(SimulationRun run, RunStatus last, Decision decision, Instant now) {
    RunStatus next = decision.status();
    run.setStatus(Json.MAPPER.valueToTree(next));
    try {
      client.resource(run).updateStatus();
    } catch (KubernetesClientException e) {
      if (e.getCode() == HttpURLConnection.HTTP_CONFLICT
          || e.getCode() == HttpURLConnection.HTTP_NOT_FOUND) {
        return false;
      }
      throw e;
    }
    meters.counter("maha.run.restarts").increment(next.restarts() - last.restarts());
    if (next.finished() && !last.finished()) {
      meters.counter("maha.runs.finished", "phase", nameOf(next.phase())).increment();
    }
    decision.notices().forEach(notice -> emit(run, notice, now));
    return true;
  }

  void emit(SimulationRun run, Decision.Notice notice, Instant now) {
    RunNames names = RunNames.of(run);
    Cause cause = notice.cause();
    LOG.infof(
        "%s/%s: %s: %s",
        names.namespace(),
        names.name(),
        cause.reason(),
        cause.message().replaceAll("\\p{Cntrl}", " "));
    String time = now.truncatedTo(ChronoUnit.SECONDS).toString();
    EventBuilder event =
        new EventBuilder()
            .withNewMetadata()
            .withNamespace(names.namespace())
            .withGenerateName(names.base() + "-")
            .endMetadata()
            .withNewInvolvedObject()
            .withApiVersion(run.getApiVersion())
            .withKind(run.getKind())
            .withNamespace(names.namespace())
            .withName(names.name())
            .withUid(names.uid())
            .endInvolvedObject()
            .withType(notice.warning() ? "Warning" : "Normal")
            .withReason(cause.reason())
            .withMessage(cause.message())
            .withNewSource(COMPONENT, null)
            .withFirstTimestamp(time)
            .withLastTimestamp(time)
            .withCount(1);
    try {
      client.resource(event.build()).create();
    } catch (KubernetesClientException e) {
      LOG.debugf("An event was lost: %s", e.getMessage());
    }
  }

  private static String nameOf(RunStatus.Phase phase) {
    return Json.MAPPER.valueToTree(phase).asText();
  }
}
