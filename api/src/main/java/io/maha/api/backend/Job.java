package io.maha.api.backend;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.api.tenants.Tenant;
import io.maha.spec.validation.Envelope;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a backend is told of a run.
 *
 * @param inputs where the content is of each file that the spec names
 */
public record Job(
    String id, String name, Tenant tenant, Size size, Map<String, Path> inputs, RunFolder folder) {
  /** A SimulationRun with the admitted spec, on this job's PEUs. */
  public ObjectNode document() {
    return Envelope.around(name, folder.admittedSpec().put("peus", size.peus()));
  }
}
