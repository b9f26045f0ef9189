package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * A run's whole {@code result.json}, which is too large for its status. Joined in the order of
 * their names, the ConfigMaps give it back.
 */
public final class ResultParts {
  /** At three bytes a character, this stays within a ConfigMap's 1 MiB. */
  private static final int MAX_CHARACTERS = 300_000;

  private ResultParts() {}

  public static List<ConfigMap> of(RunNames names, String json) {
    List<ConfigMap> parts = new ArrayList<>();
    int start = 0;
    while (start < json.length()) {
      int end = Math.min(json.length(), start + MAX_CHARACTERS);
      if (end < json.length() && Character.isLowSurrogate(json.charAt(end))) {
        end--;
      }
      parts.add(
          new ConfigMapBuilder()
              .withMetadata(names.child(names.result(parts.size())).build())
              .withImmutable(true)
              .addToData("result.json", json.substring(start, end))
              .build());
      start = end;
    }
    return parts;
  }
}
