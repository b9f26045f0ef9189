package io.maha.api.backend.kubernetes;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.LabelSelectorBuilder;
import io.fabric8.kubernetes.api.model.NamespaceBuilder;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.ResourceQuotaBuilder;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyBuilder;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyEgressRule;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPeer;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicyPort;
import io.fabric8.kubernetes.api.model.rbac.RoleBindingBuilder;
import io.maha.api.common.Settings;
import io.maha.api.tenants.Tenant;
import java.util.List;
import java.util.Map;

/** What confines one tenant on the cluster. */
final class TenantObjects {
  static final int SERVICE_PORT = 8080;

  private static final int CHECKPOINT_PORT = 7410;
  private static final int DNS_PORT = 53;

  private TenantObjects() {}

  static String namespaceOf(Settings.Cluster cluster, Tenant tenant) {
    return cluster.tenantPrefix() + tenant.name();
  }

  /** Marks what this installation has made. */
  static Map<String, String> owner(Settings.Cluster cluster) {
    return Map.of(
        "sim.maha.io/service",
        cluster.name(),
        "sim.maha.io/service-namespace",
        cluster.namespace());
  }

  /** In an order in which each gives the right to make the next. */
  static List<HasMetadata> of(Settings.Cluster cluster, Tenant tenant) {
    String namespace = namespaceOf(cluster, tenant);
    ObjectMeta metadata =
        new ObjectMetaBuilder()
            .withNamespace(namespace)
            .withName("maha-tenant")
            .withLabels(owner(cluster))
            .build();
    return List.of(
        new NamespaceBuilder()
            .withNewMetadata()
            .withName(namespace)
            .addToLabels(owner(cluster))
            .addToLabels("pod-security.kubernetes.io/enforce", "restricted")
            .endMetadata()
            .build(),
        new RoleBindingBuilder()
            .withMetadata(metadata)
            .withNewRoleRef(
                "rbac.authorization.k8s.io",
                "ClusterRole",
                cluster.name() + "-tenant-" + cluster.namespace())
            .addNewSubject()
            .withKind("ServiceAccount")
            .withName(cluster.name())
            .withNamespace(cluster.namespace())
            .endSubject()
            .build(),
        new ResourceQuotaBuilder()
            .withMetadata(metadata)
            .withNewSpec()
            .addToHard("pods", new Quantity(Long.toString(tenant.quota().peus())))
            .addToHard("limits.memory", new Quantity(Long.toString(tenant.quota().memoryBytes())))
            .endSpec()
            .build(),
        new NetworkPolicyBuilder()
            .withMetadata(metadata)
            .withNewSpec()
            .withPodSelector(new LabelSelector())
            .withPolicyTypes("Ingress", "Egress")
            .withEgress(egress(cluster))
            .endSpec()
            .build());
  }

  /** Each run's own policy says who may come in, also from within the namespace. */
  private static List<NetworkPolicyEgressRule> egress(Settings.Cluster cluster) {
    NetworkPolicyPeer neighbours = new NetworkPolicyPeer(null, null, new LabelSelector());
    NetworkPolicyPeer installation =
        new NetworkPolicyPeer(
            null,
            selector("kubernetes.io/metadata.name", cluster.namespace()),
            selector("sim.maha.io/serves-peus", "true"));
    // Clusters put their resolvers in pods or on nodes, so only the port can select them all.
    return List.of(
        new NetworkPolicyEgressRule(List.of(), List.of(neighbours)),
        new NetworkPolicyEgressRule(
            List.of(port("TCP", SERVICE_PORT), port("TCP", CHECKPOINT_PORT)),
            List.of(installation)),
        new NetworkPolicyEgressRule(
            List.of(port("UDP", DNS_PORT), port("TCP", DNS_PORT)), List.of()));
  }

  private static LabelSelector selector(String label, String value) {
    return new LabelSelectorBuilder().addToMatchLabels(label, value).build();
  }

  private static NetworkPolicyPort port(String protocol, int number) {
    return new NetworkPolicyPort(null, new IntOrString(number), protocol);
  }
}
