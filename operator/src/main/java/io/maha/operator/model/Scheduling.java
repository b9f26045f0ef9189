package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.Affinity;
import io.fabric8.kubernetes.api.model.AffinityBuilder;
import io.fabric8.kubernetes.api.model.NodeSelectorRequirement;
import io.fabric8.kubernetes.api.model.NodeSelectorTermBuilder;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.PreferredSchedulingTerm;
import io.fabric8.kubernetes.api.model.TopologySpreadConstraint;
import io.fabric8.kubernetes.api.model.TopologySpreadConstraintBuilder;
import io.maha.control.Labels;
import io.maha.spec.Attempt;
import java.util.List;
import java.util.Map;

/** Where a PEU's pod may go, and when it must leave. */
final class Scheduling {
  private static final List<String> LOST_NODE_TAINTS =
      List.of("node.kubernetes.io/not-ready", "node.kubernetes.io/unreachable");

  /** Kubernetes' default of five minutes suits a replica, but here all PEUs wait for the one. */
  private static final long LOST_NODE_SECONDS = 10;

  private static final int STRONGEST_PREFERENCE = 100;

  private Scheduling() {}

  static void apply(PodSpecBuilder pod, PodProfile profile, RunNames names, Attempt attempt) {
    pod.withSchedulerName(profile.schedulerName())
        .withNodeSelector(profile.nodeSelector())
        .withAffinity(avoiding(attempt.silentNodes(), profile.affinity()))
        .withTolerations(profile.tolerations());
    for (String taint : LOST_NODE_TAINTS) {
      if (profile.tolerations().stream().noneMatch(own -> taint.equals(own.getKey()))) {
        pod.addNewToleration()
            .withKey(taint)
            .withOperator("Exists")
            .withEffect("NoExecute")
            .withTolerationSeconds(LOST_NODE_SECONDS)
            .endToleration();
      }
    }
    if (profile.affinity().getPodAffinity() == null) {
      pod.withTopologySpreadConstraints(spread(names, attempt));
    }
  }

  private static TopologySpreadConstraint spread(RunNames names, Attempt attempt) {
    // A wide skew weakens the preference, so that it cannot outweigh avoiding a silent node.
    int skew = attempt.silentNodes().isEmpty() ? 1 : 16 * attempt.peus();
    return new TopologySpreadConstraintBuilder()
        .withTopologyKey("kubernetes.io/hostname")
        .withMaxSkew(skew)
        .withWhenUnsatisfiable("ScheduleAnyway")
        .withLabelSelector(
            RunObjects.selector(
                Map.of(
                    Labels.RUN_UID,
                    names.uid(),
                    Labels.ATTEMPT,
                    Integer.toString(attempt.number()))))
        .build();
  }

  /** PEUs notice a dead node well before Kubernetes does, and the scheduler would still use it. */
  private static Affinity avoiding(List<String> nodes, Affinity affinity) {
    if (nodes.isEmpty()) {
      return affinity;
    }
    // A requirement on a field takes one value.
    List<NodeSelectorRequirement> elsewhere =
        nodes.stream()
            .map(node -> new NodeSelectorRequirement("metadata.name", "NotIn", List.of(node)))
            .toList();
    return new AffinityBuilder(affinity)
        .editOrNewNodeAffinity()
        .addToPreferredDuringSchedulingIgnoredDuringExecution(
            new PreferredSchedulingTerm(
                new NodeSelectorTermBuilder().withMatchFields(elsewhere).build(),
                STRONGEST_PREFERENCE))
        .endNodeAffinity()
        .build();
  }
}
