package io.maha.operator.reconcile;

import static io.maha.operator.Fixtures.INSTALLATION;
import static io.maha.operator.Fixtures.KEYS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Event;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.dsl.base.CustomResourceDefinitionContext;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.Context;
import io.fabric8.mockwebserver.MockWebServer;
import io.maha.control.Labels;
import io.maha.operator.Fixtures;
import io.maha.spec.SimulationRun;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.InetAddress;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The cases in which the operator's cache lags, which a real cluster does not give on demand. The
 * test plays the cache, and a mock on loopback plays the API server.
 */
class RunReconcilerTest {
  /** Held, since a logger that is collected forgets its level. */
  private static final Logger MOCK_LOG = Logger.getLogger("io.fabric8.mockwebserver");

  private final ExecutorService callers = Executors.newSingleThreadExecutor();
  private KubernetesMockServer server;
  private KubernetesClient client;
  private RunReconciler reconciler;

  @BeforeEach
  void start() {
    MOCK_LOG.setLevel(Level.WARNING);
    var runs = CustomResourceDefinitionContext.fromCustomResourceType(SimulationRun.class);
    server =
        new KubernetesMockServer(
            new Context(),
            new MockWebServer(),
            new HashMap<>(),
            new KubernetesCrudDispatcher(List.of(runs)),
            false);
    server.init(InetAddress.getLoopbackAddress(), 0);
    client = server.createClient();
    reconciler =
        new RunReconciler(
            client,
            INSTALLATION,
            KEYS,
            new Peus(KEYS, callers),
            new Recorder(client, new SimpleMeterRegistry()),
            Clock.systemUTC());
  }

  @AfterEach
  void stop() {
    client.close();
    server.destroy();
    callers.shutdownNow();
  }

  private SimulationRun create(JsonNode spec, String... finalizers) {
    SimulationRun run = new SimulationRun();
    run.setMetadata(
        new ObjectMetaBuilder()
            .withNamespace("lab")
            .withName("manet")
            .withFinalizers(finalizers)
            .build());
    run.setSpec(spec);
    return client.resource(run).create();
  }

  /** With the run as it was first seen, and no pods in the cache. */
  private void reconcile(SimulationRun stale, int times) {
    for (int i = 0; i < times; i++) {
      reconciler.reconcile(stale, List.of());
    }
  }

  private List<Pod> pods() {
    return client.pods().inNamespace("lab").list().getItems();
  }

  @Test
  void aStaleCacheNeitherLosesAPodNorCreatesItTwice() {
    SimulationRun run = create(Fixtures.storedSpec(""));
    reconcile(run, 2);
    List<Pod> created = pods();
    String version = client.resource(run).get().getMetadata().getResourceVersion();

    reconcile(run, 3);

    assertThat(pods()).hasSize(2).containsExactlyInAnyOrderElementsOf(created);
    SimulationRun after = client.resource(run).get();
    assertThat(after.getStatus().at("/attempt/stage").asText()).isEqualTo("Starting");
    assertThat(after.getMetadata().getResourceVersion())
        .as("nothing changed, so nothing is written")
        .isEqualTo(version);
  }

  @Test
  void aPodThatIsReallyGoneStartsTheNextAttempt() {
    SimulationRun run = create(Fixtures.storedSpec(""));
    reconcile(run, 2);
    client.resource(pods().get(0)).delete();
    reconcile(run, 3);
    assertThat(pods())
        .extracting(pod -> pod.getMetadata().getLabels().get(Labels.ATTEMPT))
        .containsExactly("2", "2");
    assertThat(client.configMaps().inNamespace("lab").list().getItems()).hasSize(1);
  }

  @Test
  void createsNothingForARunWhoseDeletionTheCacheHasNotSeen() {
    SimulationRun run = create(Fixtures.storedSpec(""), "example.com/hold");
    reconcile(run, 1);
    client.resource(run).delete();
    reconcile(run, 2);
    assertThat(pods()).isEmpty();
    assertThat(client.services().inNamespace("lab").list().getItems()).isEmpty();
  }

  @Test
  void reportsARunOfANewerSchemaAndLeavesItAlone() {
    SimulationRun run = create(Fixtures.storedSpec("").put("placement", "invented-later"));
    reconcile(run, 1);
    assertThat(client.v1().events().inNamespace("lab").list().getItems())
        .extracting(Event::getMessage)
        .singleElement()
        .asString()
        .startsWith("spec.placement: ");
    assertThat(pods()).isEmpty();
  }
}
