package io.maha.api.backend.kubernetes;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.api.tenants.Quota;
import io.maha.api.tenants.Tenant;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Applies each tenant's {@link TenantObjects}, once for each quota. */
final class Namespaces {
  // The pauses double, and add up to about 3 s.
  private static final int TRIES = 7;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(50);

  private final KubernetesClient client;
  private final Settings.Cluster cluster;
  private final Map<String, Quota> applied = new HashMap<>();

  Namespaces(KubernetesClient client, Settings.Cluster cluster) {
    this.client = client;
    this.cluster = cluster;
  }

  synchronized void ensure(Tenant tenant) {
    if (tenant.quota().equals(applied.get(tenant.name()))) {
      return;
    }
    try {
      if (own(tenant).filter(Namespace::isMarkedForDeletion).isPresent()) {
        throw Refusal.of(
            Refusal.Kind.CONFLICT, "name", "its earlier namespace is still being deleted");
      }
      TenantObjects.of(cluster, tenant).forEach(this::apply);
    } catch (KubernetesClientException e) {
      throw unavailable(e);
    }
    applied.put(tenant.name(), tenant.quota());
  }

  /** A new role binding takes a moment to reach the authorizer, which refuses until then. */
  private void apply(HasMetadata object) {
    for (int tried = 1; ; tried++) {
      try {
        client.resource(object).fieldManager("maha-api").forceConflicts().serverSideApply();
        return;
      } catch (KubernetesClientException e) {
        if (e.getCode() != HttpURLConnection.HTTP_FORBIDDEN || tried == TRIES) {
          throw e;
        }
        LockSupport.parkNanos(FIRST_PAUSE.toNanos() << (tried - 1));
      }
    }
  }

  synchronized void forget(Tenant tenant) {
    applied.remove(tenant.name());
  }

  synchronized void delete(Tenant tenant) {
    forget(tenant);
    try {
      own(tenant).ifPresent(namespace -> client.resource(namespace).delete());
    } catch (KubernetesClientException e) {
      throw unavailable(e);
    }
  }

  /** The tenant's namespace, if it exists. One that someone else made is never touched. */
  private Optional<Namespace> own(Tenant tenant) {
    String name = TenantObjects.namespaceOf(cluster, tenant);
    Namespace found = client.namespaces().withName(name).get();
    if (found != null
        && !found
            .getMetadata()
            .getLabels()
            .entrySet()
            .containsAll(TenantObjects.owner(cluster).entrySet())) {
      throw Refusal.of(
          Refusal.Kind.CONFLICT,
          "name",
          "the namespace " + name + " exists, and is not this service's");
    }
    return Optional.ofNullable(found);
  }

  private static Refusal unavailable(KubernetesClientException e) {
    return new Refusal(
        Refusal.Kind.UNAVAILABLE,
        "the cluster refused or did not answer: "
            + (e.getStatus() == null ? e.getMessage() : e.getStatus().getMessage()));
  }
}
