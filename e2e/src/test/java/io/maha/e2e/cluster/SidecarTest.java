package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Plays a service mesh, whose sidecar never ends and here never becomes ready either. */
class SidecarTest {
  private static final String INJECTOR =
      """
      apiVersion: admissionregistration.k8s.io/v1
      kind: MutatingAdmissionPolicy
      metadata: {name: %1$s, labels: {%2$s: "true"}}
      spec:
        reinvocationPolicy: Never
        matchConstraints:
          namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: %1$s}}
          resourceRules: [{apiGroups: [""], apiVersions: [v1], operations: [CREATE], resources: [pods]}]
        mutations:
          - patchType: JSONPatch
            jsonPatch:
              expression: >-
                [JSONPatch{op: "add", path: "/spec/containers/0", value: Object.spec.containers{
                  name: "mesh",
                  image: object.spec.containers[0].image,
                  command: ["sleep", "3600"],
                  readinessProbe: Object.spec.containers.readinessProbe{
                    tcpSocket: Object.spec.containers.readinessProbe.tcpSocket{port: 1}},
                  securityContext: Object.spec.containers.securityContext{
                    allowPrivilegeEscalation: false,
                    capabilities: Object.spec.containers.securityContext.capabilities{drop: ["ALL"]}}}}]
      ---
      apiVersion: admissionregistration.k8s.io/v1
      kind: MutatingAdmissionPolicyBinding
      metadata: {name: %1$s, labels: {%2$s: "true"}}
      spec: {policyName: %1$s}
      """;

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void peusFindEachOtherWhileNotReadyAndTheRunEndsAllTheSame() {
    assumeTrue(
        Cluster.CLIENT.supports("admissionregistration.k8s.io/v1", "MutatingAdmissionPolicy"),
        "needs Kubernetes 1.36");
    String injector = INJECTOR.formatted(lab.namespace(), Lab.LABEL);
    lab.apply(injector);
    try {
      Cluster.await("the policy applies").until(this::injects);
      Run run = lab.start("meshed", Spec.SHORT.with("peus: 2"));

      assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(Spec.SHORT.localDigest());
      assertThat(run.pods())
          .hasSize(2)
          .allSatisfy(
              pod -> {
                assertThat(pod.getSpec().getContainers()).hasSize(2);
                assertThat(Cluster.CLIENT.resource(pod).isReady()).isFalse();
              });
      Cluster.await("the pods are freed").until(() -> run.pods().isEmpty());
    } finally {
      lab.attempt(injector, "delete", "--filename=-").succeeded();
    }
  }

  /** Pod Security refuses the trial pod, and names each of its containers. */
  private boolean injects() {
    return lab.attempt("", "run", "trial", "--image=trial", "--dry-run=server")
        .errors()
        .contains("\"mesh\"");
  }
}
