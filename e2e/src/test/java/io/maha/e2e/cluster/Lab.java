package io.maha.e2e.cluster;

import static io.maha.e2e.cluster.Cluster.CLIENT;

import io.fabric8.kubernetes.api.model.NamespaceBuilder;
import io.maha.spec.SimulationRun;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/** One test's own namespace, which enforces the {@code restricted} Pod Security level. */
final class Lab implements BeforeEachCallback, AfterEachCallback {
  /** Marks what {@code e2e/run} removes at its end. */
  static final String LABEL = "maha-e2e";

  private final String namespace = "maha-e2e-" + UUID.randomUUID().toString().substring(0, 8);

  String namespace() {
    return namespace;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Map<String, String> labels =
        Map.of(LABEL, "true", "pod-security.kubernetes.io/enforce", "restricted");
    CLIENT
        .resource(
            new NamespaceBuilder()
                .withNewMetadata()
                .withName(namespace)
                .withLabels(labels)
                .endMetadata()
                .build())
        .create();
    Cluster.await("the default service account")
        .until(
            () ->
                CLIENT.serviceAccounts().inNamespace(namespace).withName("default").get() != null);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (context
        .getExecutionException()
        .filter(failure -> !(failure instanceof TestAbortedException))
        .isPresent()) {
      System.err.println(
          String.join(
              "\n",
              "After " + context.getDisplayName() + ":",
              attempt("", "get", "simulationruns", "--output=yaml").output(),
              attempt("", "get", "pods,events", "--output=wide").output(),
              attempt("", "logs", "--selector=sim.maha.io/run", "--prefix", "--tail=30").output()));
    }
    // Its pods would go on computing during the five seconds that the namespace takes to begin.
    CLIENT.resources(SimulationRun.class).inNamespace(namespace).delete();
    CLIENT.namespaces().withName(namespace).delete();
  }

  Command attempt(String input, String... arguments) {
    return Cluster.kubectlIn(namespace, input, arguments);
  }

  String kubectl(String... arguments) {
    return attempt("", arguments).succeeded();
  }

  void apply(String manifest) {
    attempt(manifest, "apply", "--filename=-").succeeded();
  }

  Run start(String name, Spec spec) {
    apply(spec.manifest(name));
    return new Run(this, name);
  }

  void claim(String name) {
    apply(
        """
        apiVersion: v1
        kind: PersistentVolumeClaim
        metadata: {name: %s}
        spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
        """
            .formatted(name));
  }

  /** Starts a pod of the PEU image that does nothing, for commands to be run in. */
  void idlePod(String name, String labels, String volume) {
    apply(
        """
        apiVersion: v1
        kind: Pod
        metadata: {name: %s, labels: {%s}}
        spec:
          terminationGracePeriodSeconds: 0
          securityContext: {runAsNonRoot: true, fsGroup: 65532, seccompProfile: {type: RuntimeDefault}}
          containers:
            - name: idle
              image: %s
              command: [sleep, "3600"]
              securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
              volumeMounts: [{name: data, mountPath: /data}]
          volumes: [{name: data, %s}]
        """
            .formatted(name, labels, Cluster.peuImage(), volume));
    kubectl("wait", "--for=condition=Ready", "--timeout=3m", "pod/" + name);
  }
}
