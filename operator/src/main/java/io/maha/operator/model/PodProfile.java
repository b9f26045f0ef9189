package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.Affinity;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.Toleration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One PEU's pod settings, merged, checked and sized. */
public record PodProfile(
    ResourceRequirements resources,
    Heap heap,
    Map<String, String> nodeSelector,
    Affinity affinity,
    List<Toleration> tolerations,
    Map<String, String> labels,
    Map<String, String> annotations,
    @Nullable String schedulerName,
    List<LocalObjectReference> imagePullSecrets) {}
