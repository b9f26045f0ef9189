package io.maha.operator.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.maha.spec.PodSettings;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The administrator's choices, which the Helm chart passes as JSON.
 *
 * @param namespace the operator's own
 * @param watchNamespaces empty for all
 * @param store null if the chart's checkpoint server is turned off
 */
public record Installation(
    String namespace,
    List<String> watchNamespaces,
    Peu peu,
    Reserved reserved,
    @Nullable Store store) {

  /**
   * How PEUs are run.
   *
   * @param defaults lie under every run's pod settings
   * @param fsGroup null where the cluster assigns one
   */
  public record Peu(
      String image,
      String imagePullPolicy,
      PodSettings defaults,
      @Nullable Long fsGroup,
      List<String> javaOptions,
      int peerTimeoutSeconds,
      int stopTimeoutSeconds) {}

  /**
   * What users may not set, because other parts of the cluster grant rights by it.
   *
   * @param domains prefixes of label and annotation keys, with their subdomains
   * @param exceptions whole prefixes or whole keys that are allowed all the same
   * @param taints keys that may not be tolerated
   */
  public record Reserved(List<String> domains, List<String> exceptions, List<String> taints) {}

  /**
   * The chart's checkpoint server.
   *
   * @param waitSeconds how long a run with work to resume waits for the server to come back
   */
  public record Store(URI endpoint, int waitSeconds) {}

  public static Installation parse(String json) {
    try {
      return new ObjectMapper().readValue(json, Installation.class);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "the operator's settings are malformed: " + e.getOriginalMessage(), e);
    }
  }
}
