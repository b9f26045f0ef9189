package io.maha.operator.admission;

import com.fasterxml.jackson.databind.JsonNode;
import io.maha.control.Labels;
import io.maha.operator.model.Installation;
import io.maha.spec.PodSettings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the pod settings by which someone who may create runs, but not pods, could get more than
 * a run. Everything else that carries privilege is absent from {@link PodSettings}.
 */
final class PodPolicy {
  private final Installation.Reserved reserved;

  PodPolicy(Installation.Reserved reserved) {
    this.reserved = reserved;
  }

  void check(String path, PodSettings settings) throws RefusedSpec {
    checkKeys(path + ".labels", settings.labels());
    checkKeys(path + ".annotations", settings.annotations());
    List<JsonNode> tolerations = Objects.requireNonNullElse(settings.tolerations(), List.of());
    for (int i = 0; i < tolerations.size(); i++) {
      String field = path + ".tolerations[" + i + "].key";
      String key = tolerations.get(i).path("key").asText();
      if (key.isEmpty()) {
        throw new RefusedSpec(field, "name the taint; a run may not tolerate all of them");
      }
      if (reserved.taints().contains(key)) {
        throw new RefusedSpec(field, key + " is reserved by the installation");
      }
    }
    JsonNode affinity = settings.affinity();
    if (affinity != null
        && (affinity.findValue("namespaces") != null
            || affinity.findValue("namespaceSelector") != null)) {
      throw new RefusedSpec(path + ".affinity", "may not refer to other namespaces");
    }
    JsonNode resources = settings.resources();
    if (resources != null && resources.has("claims")) {
      throw new RefusedSpec(path + ".resources.claims", "resource claims are not supported");
    }
  }

  private void checkKeys(String path, @Nullable Map<String, String> entries) throws RefusedSpec {
    for (String key : entries == null ? Set.<String>of() : entries.keySet()) {
      if (isReserved(key.toLowerCase(Locale.ROOT))) {
        throw new RefusedSpec(path, key + " is reserved by the installation");
      }
    }
  }

  private boolean isReserved(String key) {
    String prefix = key.substring(0, Math.max(0, key.indexOf('/')));
    if (prefix.equals(Labels.DOMAIN)) {
      return true;
    }
    return !reserved.exceptions().contains(prefix)
        && !reserved.exceptions().contains(key)
        && reserved.domains().stream()
            .anyMatch(domain -> prefix.equals(domain) || prefix.endsWith("." + domain));
  }
}
