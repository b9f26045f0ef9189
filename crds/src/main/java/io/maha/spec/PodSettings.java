package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a PEU's pod that a user may set. Each field means what it does in a pod. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PodSettings(
    @JsonPropertyDescription(
            "Requests and limits. Memory that is not set is estimated from the run.")
        @KubernetesType("ResourceRequirements")
        @Nullable JsonNode resources,
    @JsonPropertyDescription("Labels that a node must have.") @Size(max = 64)
        @Nullable Map<String, String> nodeSelector,
    @JsonPropertyDescription(
            "Node and pod affinity. Without pod affinity, a run's pods spread over the nodes.")
        @KubernetesType("Affinity")
        @Nullable JsonNode affinity,
    @JsonPropertyDescription("Taints that the pods tolerate.")
        @KubernetesType("Toleration")
        @Size(max = 64)
        @Nullable List<JsonNode> tolerations,
    @JsonPropertyDescription(
            "Labels for the pods. Keys that the installation reserves are refused.")
        @Size(max = 64)
        @Nullable Map<String, String> labels,
    @JsonPropertyDescription(
            "Annotations for the pods. Keys that the installation reserves are refused.")
        @Size(max = 64)
        @Nullable Map<String, String> annotations,
    @JsonPropertyDescription("The scheduler that places the pods.")
        @Pattern(Names.OBJECT)
        @Size(max = Names.OBJECT_LENGTH)
        @Nullable String schedulerName,
    @JsonPropertyDescription("Secrets in the run's namespace to pull the image with.")
        @KubernetesType("LocalObjectReference")
        @Size(max = 16)
        @Nullable List<JsonNode> imagePullSecrets) {}
