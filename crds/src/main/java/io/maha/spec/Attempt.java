package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;

/**
 * One start of all a run's pods. The operator records it before it acts on it, and keeps nothing
 * else, so a new operator carries on where the last one ended.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Attempt(
    @JsonPropertyDescription("Rises with each start, whatever its reason.") int number,
    @JsonPropertyDescription("How far the attempt has come.") Stage stage,
    @JsonPropertyDescription("When the attempt began to wait, to start, to run or to stop.")
        String since,
    @JsonPropertyDescription("How many pods the attempt has.") int peus,
    @JsonPropertyDescription(
            "A hash of the fields that shape the pods. When it changes, the pods are replaced.")
        String layout,
    @JsonPropertyDescription("How many of the attempt's warnings have been passed on as events.")
        int warnings,
    @JsonPropertyDescription(
            "A few nodes that fell silent in the previous attempt, and that this one would rather"
                + " not use.")
        List<String> silentNodes) {

  /** The values of {@code stage}. */
  public enum Stage {
    /** It has no pods yet. */
    @JsonProperty("Waiting")
    WAITING,
    /** A pod that is missing has yet to be created. In later stages it has been lost. */
    @JsonProperty("Creating")
    CREATING,
    @JsonProperty("Starting")
    STARTING,
    @JsonProperty("Running")
    RUNNING,
    /** The PEUs are saving a last checkpoint. */
    @JsonProperty("Stopping")
    STOPPING
  }
}
