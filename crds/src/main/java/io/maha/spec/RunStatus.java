package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the operator knows of a run. Its size does not depend on the number of PEUs. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
public record RunStatus(
    @JsonPropertyDescription("Where the run is in its life. The conditions say why.") Phase phase,
    @JsonPropertyDescription(
            "The conditions SpecAccepted, Running, Suspended, Complete and Failed.")
        List<RunCondition> conditions,
    @JsonPropertyDescription("The generation of the spec that this status describes.")
        long observedGeneration,
    @JsonPropertyDescription("The steps done so far.") long step,
    @JsonPropertyDescription("The steps done so far, as a percentage.") String progress,
    @JsonPropertyDescription("The share of interactions so far that stayed within one LP.")
        double lcr,
    @JsonPropertyDescription("The moves of entities between LPs so far.") long migrations,
    @JsonPropertyDescription(
            "How often the run restarted after losing a PEU. Suspending and scaling do not count.")
        int restarts,
    @JsonPropertyDescription("The number of PEUs whose containers are running.") int peus,
    @JsonPropertyDescription("The label selector of the run's pods.") String selector,
    @JsonPropertyDescription("The step of the newest checkpoint.") @Nullable Long checkpointStep,
    @JsonPropertyDescription(
            "The latest warning from a PEU, such as a checkpoint that could not be written.")
        @Nullable String lastWarning,
    @JsonPropertyDescription("When the run was started or last resumed.")
        @Nullable String startTime,
    @JsonPropertyDescription("When the run completed or failed.") @Nullable String completionTime,
    @JsonPropertyDescription("A hash of every entity's final state. It is the same on any layout.")
        @Nullable String digest,
    @JsonPropertyDescription("The result that `maha run --json` prints, without its lists.")
        @Nullable JsonNode summary,
    @JsonPropertyDescription("The operator's record of the current start of the pods.")
        Attempt attempt) {

  /** The values of {@code phase}. */
  public enum Phase {
    @JsonProperty("Pending")
    PENDING,
    @JsonProperty("Running")
    RUNNING,
    @JsonProperty("Stopping")
    STOPPING,
    @JsonProperty("Suspended")
    SUSPENDED,
    @JsonProperty("Complete")
    COMPLETE,
    @JsonProperty("Failed")
    FAILED
  }

  public boolean finished() {
    return phase == Phase.COMPLETE || phase == Phase.FAILED;
  }

  public Optional<RunCondition> condition(String type) {
    return conditions.stream().filter(condition -> condition.type().equals(type)).findFirst();
  }
}
