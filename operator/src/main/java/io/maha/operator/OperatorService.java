package io.maha.operator;

import io.fabric8.kubernetes.client.KubernetesClient;
import io.javaoperatorsdk.operator.Operator;
import io.javaoperatorsdk.operator.api.config.ControllerConfigurationOverrider;
import io.javaoperatorsdk.operator.api.config.LeaderElectionConfiguration;
import io.javaoperatorsdk.operator.api.config.LeaderElectionConfigurationBuilder;
import io.javaoperatorsdk.operator.processing.retry.GenericRetry;
import io.maha.control.Secret;
import io.maha.operator.model.Installation;
import io.maha.operator.model.Keyring;
import io.maha.operator.reconcile.CheckpointSweeper;
import io.maha.operator.reconcile.Peus;
import io.maha.operator.reconcile.Recorder;
import io.maha.operator.reconcile.RunReconciler;
import io.maha.spec.SimulationRun;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Wires the operator together, and runs it for as long as the process lives. */
@Singleton
@Liveness
final class OperatorService implements HealthCheck {
  private static final int PEU_CALLERS = 64;
  private static final long SWEEP_SECONDS = 30;
  private static final long MAX_RETRY_MILLIS = 30_000;

  private final ExecutorService callers = Executors.newFixedThreadPool(PEU_CALLERS);
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final CheckpointSweeper sweeper;
  private final Operator operator;

  OperatorService(
      KubernetesClient client,
      MeterRegistry meters,
      @ConfigProperty(name = "maha.installation") String settings,
      @ConfigProperty(name = "maha.lease") String lease) {
    Installation installation = Installation.parse(settings);
    Keyring keys = new Keyring(Secret.STORE_SERVER.read(System.getenv()));
    LeaderElectionConfiguration election =
        LeaderElectionConfigurationBuilder.aLeaderElectionConfiguration(lease)
            .withLeaseNamespace(installation.namespace())
            .build();
    sweeper = new CheckpointSweeper(client, installation, keys);
    operator =
        new Operator(
            options ->
                options
                    .withKubernetesClient(client)
                    .withCloseClientOnStop(false)
                    .withLeaderElectionConfiguration(election));
    RunReconciler reconciler =
        new RunReconciler(
            client,
            installation,
            keys,
            new Peus(keys, callers),
            new Recorder(client, meters),
            Clock.systemUTC());
    operator.register(reconciler, controller -> configure(controller, installation));
  }

  private static void configure(
      ControllerConfigurationOverrider<SimulationRun> controller, Installation installation) {
    // By default the SDK gives up after five tries, which would strand a run after a short outage.
    controller.withRetry(new GenericRetry().withoutMaxAttempts().setMaxInterval(MAX_RETRY_MILLIS));
    if (!installation.watchNamespaces().isEmpty()) {
      controller.settingNamespaces(Set.copyOf(installation.watchNamespaces()));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep handles its own failures.
  void start(@Observes StartupEvent event) {
    operator.start();
    timer.scheduleWithFixedDelay(sweeper::sweep, SWEEP_SECONDS, SWEEP_SECONDS, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
    operator.stop();
    callers.shutdownNow();
  }

  @Override
  public HealthCheckResponse call() {
    boolean watching =
        operator.getRuntimeInfo().isStarted()
            && operator.getRuntimeInfo().allEventSourcesAreHealthy();
    return HealthCheckResponse.named("watches").status(watching).build();
  }
}
