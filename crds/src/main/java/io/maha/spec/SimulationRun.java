package io.maha.spec;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Namespaced;
import io.fabric8.kubernetes.client.CustomResource;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Plural;
import io.fabric8.kubernetes.model.annotation.ShortNames;
import io.fabric8.kubernetes.model.annotation.Version;

/**
 * The resource as a Kubernetes client sees it. Its {@link RunSpec} and {@link RunStatus} stay JSON
 * until they are used, because one object that cannot be bound would stop the watch on all of them.
 */
@Group("sim.maha.io")
@Version("v1alpha1")
@Plural("simulationruns")
@ShortNames("simrun")
public final class SimulationRun extends CustomResource<JsonNode, JsonNode> implements Namespaced {
  private static final long serialVersionUID = 1;
}
