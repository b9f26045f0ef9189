package io.maha.e2e.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BadSpecTest {
  @RegisterExtension final Lab lab = new Lab();

  @Test
  void theApiServerRefusesWhatTheSchemaCanTell() {
    Map.of(
            "peus: 0", "spec.peus",
            "steps: null", "spec.steps",
            "placement: sideways", "spec.placement",
            "migration: {windw: 3}", "spec.migration.windw",
            "backoffLimit: 99999999999", "spec.backoffLimit",
            "pod: {hostNetwork: true}", "spec.pod.hostNetwork",
            "checkpoint: {directory: a, volumeClaim: b}", "spec.checkpoint",
            "model: {name: manet, parameters: {side: {deep: 1}}}", "spec.model.parameters.side",
            "model: {name: manet, parameters: {side: [[1]]}}", "spec.model.parameters.side")
        .forEach(
            (fields, field) ->
                assertThat(
                        lab.attempt(
                                Spec.SHORT.with(fields).manifest("bad"), "apply", "--filename=-")
                            .refused())
                    .contains(field));
  }

  @Test
  void theExperimentCannotChangeButItsLayoutCan() {
    Spec spec = Spec.SHORT.with("suspend: true");
    Run run = lab.start("fixed", spec);
    Map.of(
            "seed: 2",
            "spec.seed",
            "sweep: {model.parameters.range: [1, 2.5]}",
            "spec.sweep",
            "steps: 101",
            "spec.steps",
            "migration: {heuristic: eha}",
            "spec.migration",
            "model: {name: manet, parameters: {entities: 501, side: 2000}}",
            "spec.model",
            "model: {name: manet, parameters: {entities: 500}}",
            "spec.model")
        .forEach(
            (fields, field) ->
                assertThat(
                        lab.attempt(spec.with(fields).manifest("fixed"), "apply", "--filename=-")
                            .refused())
                    .contains(field, "cannot be changed"));
    lab.apply(spec.with("peus: 3, lpsPerPeu: 2").manifest("fixed"));
    run.await("the edit is seen", status -> status.path("observedGeneration").asInt() == 2);
    assertThat(run.pods()).isEmpty();
  }

  @Test
  void theMemoryLimitThatARefusalAdvisesIsEnough() {
    Spec spec =
        Spec.SHORT.with(
            "model: {name: manet, parameters: {entities: 20000, side: 14000, stateBytes: 10000}},"
                + " steps: 40");
    String limit = "pod: {resources: {limits: {memory: %s}}}";
    String advised =
        lab.start("starved", spec.with(limit.formatted("16Mi")))
            .awaitReason("Failed", "InvalidSpec")
            .replaceFirst(".*needs about (\\d+Mi).*", "$1");

    Run run = lab.start("advised", spec.with(limit.formatted(advised)));
    assertThat(run.awaitComplete().path("digest").asText()).isEqualTo(spec.localDigest());
  }

  @Test
  void theRestFailsWithAConditionThatNamesTheField() {
    Map<String, String> cases =
        Map.of(
            "model: {name: manet, parameters: {entitys: 5}}",
            "spec.model.parameters.entitys",
            "model: {name: manet, parameters: {entities: {}}}",
            "spec.model.parameters.entities",
            "pod: {annotations: {container.apparmor.security.beta.kubernetes.io/peu: unconfined}}",
            "spec.pod.annotations",
            "pod: {resources: {limits: {memory: 16Mi}}}",
            "spec.pod.resources.limits.memory",
            "pod: {nodeSelector: {'not a key': a}}",
            "nodeSelector",
            // The schema takes this weight, and the Java type of an affinity cannot hold it.
            "pod: {affinity: {nodeAffinity: {preferredDuringSchedulingIgnoredDuringExecution:"
                + " [{weight: 99999999999}]}}}",
            "[0].weight");
    cases.forEach(
        (fields, field) -> {
          Run run =
              lab.start("bad-" + Integer.toHexString(fields.hashCode()), Spec.SHORT.with(fields));
          assertThat(run.awaitReason("Failed", "InvalidSpec")).contains(field);
        });
    lab.start("good", Spec.SHORT.with("suspend: true")).awaitReason("Suspended", "Suspended");
  }
}
