package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.LabelSelectorBuilder;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyBuilder;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyIngressRule;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyIngressRuleBuilder;
import io.maha.control.Labels;
import java.util.Map;

/** The objects that all of a run's attempts share. */
public final class RunObjects {
  static final String RUN_SECRET_KEY = "run-secret";
  static final String STORE_TOKEN_KEY = "store-token";

  private RunObjects() {}

  /** Gives each pod a name in DNS, from the moment it has an address. */
  public static Service service(RunNames names) {
    return new ServiceBuilder()
        .withMetadata(names.child(names.base()).build())
        .withNewSpec()
        .withClusterIP("None")
        .withPublishNotReadyAddresses(true)
        .withSelector(names.identity())
        .addNewPort()
        .withName("control")
        .withPort(Ports.CONTROL)
        .endPort()
        .endSpec()
        .build();
  }

  public static Secret secret(RunNames names, Keyring keys) {
    return new SecretBuilder()
        .withMetadata(names.child(names.secret(keys)).build())
        .withImmutable(true)
        .addToStringData(RUN_SECRET_KEY, keys.runSecret(names.uid()))
        .addToStringData(STORE_TOKEN_KEY, keys.storeToken(names.uid()))
        .build();
  }

  /** Admits the run's own pods to every port, and the control plane to the control port. */
  public static NetworkPolicy networkPolicy(RunNames names, String operatorNamespace) {
    LabelSelector ownPods = selector(names.identity());
    NetworkPolicyIngressRule peers =
        new NetworkPolicyIngressRuleBuilder()
            .addNewFrom()
            .withPodSelector(ownPods)
            .endFrom()
            .build();
    NetworkPolicyIngressRule controlPlane =
        new NetworkPolicyIngressRuleBuilder()
            .addNewFrom()
            .withNamespaceSelector(
                selector(Map.of("kubernetes.io/metadata.name", operatorNamespace)))
            .withPodSelector(selector(Map.of(Labels.CONTROL_PLANE, "true")))
            .endFrom()
            .addNewPort()
            .withProtocol("TCP")
            .withPort(new IntOrString(Ports.CONTROL))
            .endPort()
            .build();
    return new NetworkPolicyBuilder()
        .withMetadata(names.child(names.base()).build())
        .withNewSpec()
        .withPodSelector(ownPods)
        .withPolicyTypes("Ingress")
        .withIngress(peers, controlPlane)
        .endSpec()
        .build();
  }

  static LabelSelector selector(Map<String, String> labels) {
    return new LabelSelectorBuilder().withMatchLabels(labels).build();
  }
}
