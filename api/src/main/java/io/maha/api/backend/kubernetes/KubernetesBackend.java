package io.maha.api.backend.kubernetes;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.dsl.Resource;
import io.fabric8.kubernetes.client.dsl.base.PatchContext;
import io.fabric8.kubernetes.client.dsl.base.PatchType;
import io.maha.api.backend.Backend;
import io.maha.api.backend.Job;
import io.maha.api.backend.Observation;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.api.tenants.Tenant;
import io.maha.control.Bearer;
import io.maha.control.Labels;
import io.maha.control.Secret;
import io.maha.report.Report;
import io.maha.spec.SimulationRun;
import io.maha.spec.reading.InvalidSpecException;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps one SimulationRun for each started run, until the service has all that came of it. */
public final class KubernetesBackend implements Backend {
  private static final String RUN_ID = Labels.DOMAIN + "/id";
  private static final int MAX_STEM = 20;

  private final Settings.Cluster cluster;
  private final KubernetesClient client = new KubernetesClientBuilder().build();
  private final PodLogs logs = new PodLogs(client);
  private final Namespaces namespaces;

  /** As last listed, by id. Null until the first listing. */
  private volatile @Nullable Map<String, SimulationRun> known;

  public KubernetesBackend(Settings.Cluster cluster) {
    this.cluster = cluster;
    this.namespaces = new Namespaces(client, cluster);
  }

  @Override
  public void prepare(Tenant tenant) {
    namespaces.ensure(tenant);
  }

  @Override
  public void retire(Tenant tenant) {
    namespaces.delete(tenant);
  }

  @Override
  public Map<String, Observation> observe() {
    Map<String, SimulationRun> runs = new ConcurrentHashMap<>();
    for (SimulationRun run :
        client
            .resources(SimulationRun.class)
            .inAnyNamespace()
            .withLabels(TenantObjects.owner(cluster))
            .list()
            .getItems()) {
      String id = run.getMetadata().getLabels().get(RUN_ID);
      if (id != null && run.getMetadata().getNamespace().startsWith(cluster.tenantPrefix())) {
        runs.put(id, run);
      }
    }
    known = runs;
    Instant now = Instant.now();
    return runs.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, run -> RunStatuses.read(run.getValue(), now)));
  }

  @Override
  public void start(Job job) {
    namespaces.ensure(job.tenant());
    ObjectNode spec = specOf(job);
    if (listed(job.id()).isPresent()) {
      patch(job, spec.retain("peus", "pod", "suspend"));
      return;
    }
    SimulationRun run = new SimulationRun();
    run.setMetadata(
        new ObjectMetaBuilder()
            .withNamespace(namespaceOf(job))
            .withName(nameOf(job))
            .addToLabels(TenantObjects.owner(cluster))
            .addToLabels(RUN_ID, job.id())
            .build());
    run.setSpec(spec);
    try {
      Objects.requireNonNull(known).put(job.id(), client.resource(run).create());
    } catch (KubernetesClientException e) {
      if (e.getStatus() != null && (e.getCode() == 400 || e.getCode() == 422)) {
        throw new InvalidSpecException("", "", e.getStatus().getMessage());
      }
      // Someone may have deleted the namespace.
      namespaces.forget(job.tenant());
      throw e;
    }
  }

  @Override
  public void stop(Job job) {
    // The pods go soon after they have stopped, and their logs with them.
    collectLogs(job);
    patch(job, JsonNodeFactory.instance.objectNode().put("suspend", true));
  }

  @Override
  public void collectLogs(Job job) {
    uidOf(job.id()).ifPresent(uid -> logs.collect(job, namespaceOf(job), uid));
  }

  @Override
  public String result(Job job) {
    SimulationRun run = listed(job.id()).orElseThrow();
    String whole =
        client
            .configMaps()
            .inNamespace(namespaceOf(job))
            .withLabel(Labels.RUN_UID, run.getMetadata().getUid())
            .list()
            .getItems()
            .stream()
            .sorted(Comparator.comparing((ConfigMap part) -> part.getMetadata().getName()))
            .map(part -> part.getData().getOrDefault(Report.RESULT, ""))
            .collect(Collectors.joining());
    return whole.isEmpty() ? run.getStatus().path("summary").toPrettyString() : whole;
  }

  @Override
  public boolean remove(Job job) {
    if (listed(job.id()).isPresent()) {
      collectLogs(job);
      resourceOf(job).delete();
    }
    return true;
  }

  @Override
  public boolean isFromPeu(String runId, @Nullable String authorization) {
    if (known == null) {
      throw new Refusal(Refusal.Kind.UNAVAILABLE, "the service has yet to reach the cluster");
    }
    return uidOf(runId)
        .filter(uid -> Bearer.matches(authorization, Secret.ofRun(cluster.key(), uid)))
        .isPresent();
  }

  /** The limit that the quota has counted is the one that the pods get. */
  private ObjectNode specOf(Job job) {
    ObjectNode spec = job.document().withObjectProperty("spec").put("suspend", false);
    spec.putObject("files")
        .put(
            "url",
            "http://%s.%s.svc:%d/peu/v1/runs/%s"
                .formatted(
                    cluster.name(), cluster.namespace(), TenantObjects.SERVICE_PORT, job.id()));
    ObjectNode resources = spec.withObject("/pod/resources");
    if (!resources.at("/limits/memory").isValueNode()) {
      resources.withObjectProperty("limits").put("memory", Long.toString(job.size().limitBytes()));
      resources
          .withObjectProperty("requests")
          .putIfAbsent("memory", resources.textNode(Long.toString(job.size().expectedBytes())));
    }
    return spec;
  }

  private void patch(Job job, ObjectNode spec) {
    resourceOf(job).patch(PatchContext.of(PatchType.JSON_MERGE), Json.write(Map.of("spec", spec)));
  }

  private Optional<SimulationRun> listed(String id) {
    return Optional.ofNullable(known).map(runs -> runs.get(id));
  }

  private Optional<String> uidOf(String id) {
    return listed(id).map(run -> run.getMetadata().getUid());
  }

  private Resource<SimulationRun> resourceOf(Job job) {
    return client
        .resources(SimulationRun.class)
        .inNamespace(namespaceOf(job))
        .withName(nameOf(job));
  }

  private String namespaceOf(Job job) {
    return TenantObjects.namespaceOf(cluster, job.tenant());
  }

  private static String nameOf(Job job) {
    return job.name().substring(0, Math.min(MAX_STEM, job.name().length())).replace('.', '-')
        + "-"
        + job.id();
  }
}
