package io.maha.operator.admission;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.fabric8.kubernetes.api.model.Affinity;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.Toleration;
import io.maha.operator.model.Json;
import io.maha.operator.model.PodProfile;
import io.maha.spec.PodSettings;
import io.maha.spec.validation.MemoryEstimate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays pod settings over each other, and turns the outcome into Kubernetes' types. */
final class PodProfiles {
  private PodProfiles() {}

  /** Maps are merged key by key, and anything else is replaced. */
  static ObjectNode merge(ObjectNode below, PodSettings above) {
    ObjectNode merged = below.deepCopy();
    ObjectNode overlay = Json.MAPPER.valueToTree(above);
    // As in a pod, a limit given alone is also the request. One from below might exceed it.
    if (merged.at("/resources/requests") instanceof ObjectNode requests) {
      overlay.at("/resources/limits").fieldNames().forEachRemaining(requests::remove);
    }
    mergeInto(merged, overlay);
    return merged;
  }

  private static void mergeInto(ObjectNode target, ObjectNode overlay) {
    for (Map.Entry<String, JsonNode> field : overlay.properties()) {
      if (target.get(field.getKey()) instanceof ObjectNode below
          && field.getValue() instanceof ObjectNode above) {
        mergeInto(below, above);
      } else {
        target.set(field.getKey(), field.getValue());
      }
    }
  }

  static PodProfile profile(String path, ObjectNode merged, MemoryEstimate need)
      throws RefusedSpec {
    Typed typed = Binder.bind(path, merged, Typed.class);
    ResourceRequirements asked =
        Objects.requireNonNullElseGet(typed.resources(), ResourceRequirements::new);
    MemorySizing sizing = MemorySizing.fit(path + ".resources", asked, need);
    return new PodProfile(
        sizing.resources(),
        sizing.heap(),
        Objects.requireNonNullElse(typed.nodeSelector(), Map.of()),
        Objects.requireNonNullElseGet(typed.affinity(), Affinity::new),
        Objects.requireNonNullElse(typed.tolerations(), List.of()),
        Objects.requireNonNullElse(typed.labels(), Map.of()),
        Objects.requireNonNullElse(typed.annotations(), Map.of()),
        typed.schedulerName(),
        Objects.requireNonNullElse(typed.imagePullSecrets(), List.of()));
  }

  private record Typed(
      @Nullable ResourceRequirements resources,
      @Nullable Map<String, String> nodeSelector,
      @Nullable Affinity affinity,
      @Nullable List<Toleration> tolerations,
      @Nullable Map<String, String> labels,
      @Nullable Map<String, String> annotations,
      @Nullable String schedulerName,
      @Nullable List<LocalObjectReference> imagePullSecrets) {}
}
