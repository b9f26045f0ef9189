package io.maha.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import java.util.List;

/** Makes the CustomResourceDefinition from the types. */
final class CrdGenerator {
  private static final String FRAME =
      """
      apiVersion: apiextensions.k8s.io/v1
      kind: CustomResourceDefinition
      metadata: {name: %s}
      spec:
        group: %s
        scope: Namespaced
        names: {kind: %s, plural: %s, singular: %s, shortNames: %s}
        versions:
          - name: %s
            served: true
            storage: true
            subresources:
              status: {}
              scale:
                specReplicasPath: .spec.peus
                statusReplicasPath: .status.peus
                labelSelectorPath: .status.selector
            additionalPrinterColumns:
              - {name: Phase, type: string, jsonPath: .status.phase}
              - {name: Progress, type: string, jsonPath: .status.progress}
              - {name: PEUs, type: integer, jsonPath: .spec.peus}
              - {name: LCR, type: number, jsonPath: .status.lcr}
              - {name: Migrations, type: integer, jsonPath: .status.migrations}
              - {name: Restarts, type: integer, jsonPath: .status.restarts, priority: 1}
              - {name: Digest, type: string, jsonPath: .status.digest, priority: 1}
              - {name: Age, type: date, jsonPath: .metadata.creationTimestamp}
            schema:
              openAPIV3Schema:
                description: One run of a simulation, spread over pods.
                type: object
                required: [spec]
      """;

  private CrdGenerator() {}

  static JsonNode definition() {
    Class<SimulationRun> type = SimulationRun.class;
    JsonNode crd =
        TypeSchema.parse(
            FRAME.formatted(
                HasMetadata.getFullResourceName(type),
                HasMetadata.getGroup(type),
                HasMetadata.getKind(type),
                HasMetadata.getPlural(type),
                HasMetadata.getSingular(type),
                List.of(type.getAnnotation(ShortNames.class).value()),
                HasMetadata.getVersion(type)));
    ObjectNode properties = crd.withObject("/spec/versions/0/schema/openAPIV3Schema/properties");
    properties.set(
        "spec",
        TypeSchema.of(RunSpec.class)
            .put("description", "What to simulate, and how to spread it over pods."));
    properties.set(
        "status",
        TypeSchema.of(RunStatus.class).put("description", "The run's progress and result."));
    properties
        .withObject("/status/properties/conditions")
        .put("x-kubernetes-list-type", "map")
        .putArray("x-kubernetes-list-map-keys")
        .add("type");
    return crd;
  }

  static String yaml() throws JsonProcessingException {
    return "# Generated from io.maha.spec. To update: mvn test -pl crds -am -Dregenerate\n"
        + YAMLMapper.builder()
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
            .disable(
                YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .build()
            .writeValueAsString(definition());
  }
}
