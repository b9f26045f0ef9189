package io.maha.operator.reconcile;

import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.javaoperatorsdk.operator.api.config.informer.InformerEventSourceConfiguration;
import io.javaoperatorsdk.operator.api.reconciler.Context;
import io.javaoperatorsdk.operator.api.reconciler.EventSourceContext;
import io.javaoperatorsdk.operator.api.reconciler.Reconciler;
import io.javaoperatorsdk.operator.api.reconciler.UpdateControl;
import io.javaoperatorsdk.operator.processing.event.source.EventSource;
import io.javaoperatorsdk.operator.processing.event.source.informer.InformerEventSource;
import io.maha.control.CheckpointServer;
import io.maha.control.Labels;
import io.maha.control.StoreLocation;
import io.maha.operator.admission.Binder;
import io.maha.operator.admission.Layout;
import io.maha.operator.admission.RefusedSpec;
import io.maha.operator.admission.RunAdmission;
import io.maha.operator.lifecycle.Cause;
import io.maha.operator.lifecycle.Decision;
import io.maha.operator.lifecycle.Gang;
import io.maha.operator.lifecycle.Lifecycle;
import io.maha.operator.lifecycle.Observation;
import io.maha.operator.lifecycle.PodView;
import io.maha.operator.model.AdmittedRun;
import io.maha.operator.model.Installation;
import io.maha.operator.model.Keyring;
import io.maha.operator.model.RunNames;
import io.maha.spec.Attempt;
import io.maha.spec.Attempt.Stage;
import io.maha.spec.RunSpec;
import io.maha.spec.RunStatus;
import io.maha.spec.SimulationRun;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One pass over one run: carry out the stored status, observe, decide, record. Since it acts only
 * on what has been stored, it can be killed at any point.
 */
public final class RunReconciler implements Reconciler<SimulationRun> {
  private final KubernetesClient client;
  private final Installation installation;
  private final RunAdmission admission;
  private final Launcher launcher;
  private final Peus peus;
  private final Janitor janitor;
  private final Recorder recorder;
  private final Clock clock;

  public RunReconciler(
      KubernetesClient client,
      Installation installation,
      Keyring keys,
      Peus peus,
      Recorder recorder,
      Clock clock) {
    this.client = client;
    this.installation = installation;
    this.admission = new RunAdmission(installation);
    this.launcher = new Launcher(client, installation, keys);
    this.peus = peus;
    this.janitor = new Janitor(client, peus);
    this.recorder = recorder;
    this.clock = clock;
  }

  @Override
  public List<EventSource<?, SimulationRun>> prepareEventSources(
      EventSourceContext<SimulationRun> context) {
    recorder.count(context.getPrimaryCache()::list);
    var pods =
        InformerEventSourceConfiguration.from(Pod.class, SimulationRun.class)
            .withLabelSelector(Labels.RUN_UID)
            .withNamespacesInheritedFromController()
            .build();
    return List.of(new InformerEventSource<>(pods, context));
  }

  @Override
  public UpdateControl<SimulationRun> reconcile(
      SimulationRun cached, Context<SimulationRun> context) {
    UpdateControl<SimulationRun> control = UpdateControl.noUpdate();
    return reconcile(cached, context.getSecondaryResources(Pod.class))
        .map(control::rescheduleAfter)
        .orElse(control);
  }

  /** Returns when to look again, if the run needs that without an event. */
  Optional<Duration> reconcile(SimulationRun cached, Collection<Pod> cachedPods) {
    // A cached copy may predate the last status or a deletion, and would bring back old pods.
    SimulationRun run = client.resource(cached).get();
    if (run == null || run.isMarkedForDeletion()) {
      return Optional.empty();
    }
    RunNames names = RunNames.of(run);
    RunSpec spec;
    RunStatus status;
    try {
      spec = Binder.bind("spec", run.getSpec(), RunSpec.class);
      status =
          run.getStatus() == null
              ? Lifecycle.initial(names.selector(), clock.instant())
              : Binder.bind("status", run.getStatus(), RunStatus.class);
    } catch (RefusedSpec e) {
      // Only a newer CRD lets such a run in, so it is left for a newer operator.
      recorder.emit(
          run, new Decision.Notice(true, new Cause("Unreadable", e.problem())), clock.instant());
      return Optional.empty();
    }

    Map<String, PodView> pods = pods(names, status, cachedPods);
    janitor.removeEarlierAttempts(status.attempt(), pods.values());
    Observation seen =
        status.finished() ? finished(run, spec) : actAndObserve(run, spec, status, pods);
    Decision decision = Lifecycle.decide(status, seen, installation);
    if (!decision.status().equals(status)) {
      boolean stored = recorder.record(run, status, decision, seen.now());
      if (!stored || status.finished()) {
        return Optional.of(Duration.ZERO);
      }
    }
    return status.finished()
        ? janitor.tidyFinished(run, spec, status, pods.values(), seen.now())
        : Optional.ofNullable(decision.recheck());
  }

  private Observation finished(SimulationRun run, RunSpec spec) {
    return new Observation(
        clock.instant(),
        run.getMetadata().getGeneration(),
        spec,
        "",
        null,
        new Gang(List.of()),
        null,
        false);
  }

  private Observation actAndObserve(
      SimulationRun run, RunSpec spec, RunStatus status, Map<String, PodView> known) {
    RunNames names = RunNames.of(run);
    Attempt attempt = status.attempt();
    String layout = Layout.hashOf(run.getSpec());
    Map<String, PodView> pods = known;
    String problem = null;
    Cause refusal = null;
    boolean storeMissing = false;
    try {
      AdmittedRun admitted = admission.admit(names, run.getSpec());
      if (attempt.stage() == Stage.CREATING && attempt.layout().equals(layout) && !spec.suspend()) {
        refusal = launcher.launch(admitted, status, pods.keySet()).orElse(null);
        pods = livePods(names);
      } else if (attempt.stage() == Stage.WAITING
          && status.step() > 0
          && admitted.store() instanceof StoreLocation.Server server) {
        storeMissing = !CheckpointServer.isHealthy(server.endpoint());
      }
    } catch (RefusedSpec e) {
      problem = e.problem();
    }
    Gang gang = peus.observe(names, attempt, pods);
    if (gang.result().isPresent()) {
      // Before the status, so that whoever sees Complete finds it.
      refusal = launcher.keepResult(names, gang.result().get().getJson()).orElse(null);
    }
    return new Observation(
        clock.instant(),
        run.getMetadata().getGeneration(),
        spec,
        layout,
        problem,
        gang,
        refusal,
        storeMissing);
  }

  /**
   * The run's pods by name. The cache may lag, so only the API server can say that one is missing.
   */
  private Map<String, PodView> pods(RunNames names, RunStatus status, Collection<Pod> cached) {
    Map<String, PodView> pods = byName(names, cached);
    Attempt attempt = status.attempt();
    boolean whole =
        IntStream.range(0, attempt.peus())
            .allMatch(peu -> pods.containsKey(names.pod(attempt.number(), peu)));
    return whole || status.finished() ? pods : livePods(names);
  }

  private Map<String, PodView> livePods(RunNames names) {
    return byName(
        names,
        client
            .pods()
            .inNamespace(names.namespace())
            .withLabel(Labels.RUN_UID, names.uid())
            .list()
            .getItems());
  }

  /** Leaves out a deleted namesake's pods, and copies that someone made for debugging. */
  private static Map<String, PodView> byName(RunNames names, Collection<Pod> pods) {
    return pods.stream()
        .filter(pod -> pod.hasOwnerReferenceFor(names.uid()))
        .map(PodView::new)
        .collect(Collectors.toMap(PodView::name, pod -> pod));
  }
}
