package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.crd.generator.annotation.SchemaFrom;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to simulate, and how to spread it over processes. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@ValidationRule(
    value = "has(self.steps) || has(self.endTime)",
    message = "steps is required, or endTime for an event-driven model",
    fieldPath = ".steps")
public record RunSpec(
    @JsonPropertyDescription("The model to run.") @Required @Immutable ModelSpec model,
    @JsonPropertyDescription(
            "The length of a time-stepped run. An event-driven run is cut into this many equal"
                + " steps, at whose ends it reports, migrates and saves: by default up to 1,000.")
        @Immutable
        @Min(1)
        @Nullable Long steps,
    @JsonPropertyDescription(
            "The length of an event-driven run, which handles the events before this time.")
        @Immutable
        @Min(0)
        @Max(1e15)
        @Nullable Double endTime,
    @JsonPropertyDescription(
            "How LPs keep time. By default, what the model needs: an event-driven one is"
                + " conservative, or optimistic if it has no lookahead.")
        @Immutable
        @Nullable Synchronization synchronization,
    @JsonPropertyDescription("Lets outside programs join an event-driven run.") @Immutable
        @Nullable FederationSpec federation,
    @JsonPropertyDescription(
            "Seeds every random stream. The same seed gives the same digest on any layout.")
        @Default("1")
        @Immutable
        long seed,
    @JsonPropertyDescription(
            "The number of processes, which on Kubernetes are pods. Changing it rescales a running"
                + " simulation.")
        @Default("1")
        @Min(1)
        @Max(1024)
        int peus,
    @JsonPropertyDescription(
            "The number of logical processes (LPs) in each PEU. Each is one thread.")
        @Default("1")
        @Min(1)
        @Max(256)
        int lpsPerPeu,
    @JsonPropertyDescription(
            "How entities are dealt to LPs at the start: shuffled, by consecutive ids, in compact"
                + " regions, or so that few of the model's edges are cut. Without a graph, graph is"
                + " spatial.")
        @Default("graph")
        @Immutable
        Placement placement,
    @JsonPropertyDescription("When entities move between LPs.") @Default("{}") @Immutable
        MigrationSpec migration,
    @JsonPropertyDescription("How an LP finds the receivers of a broadcast.")
        @Default("grid")
        @Immutable
        Proximity proximity,
    @JsonPropertyDescription("The side of the proximity grid's cells, or 0 to have it chosen.")
        @Default("0")
        @Immutable
        @Min(0)
        double cellSize,
    @JsonPropertyDescription(
            "Whether two entities that broadcast to each other share one distance test.")
        @Default("false")
        @Immutable
        boolean reuseDistances,
    @JsonPropertyDescription(
            "How many runs are made of each point, with consecutive seeds from seed on.")
        @Default("1")
        @Immutable
        @Min(1)
        @Max(StudySpec.MAX_RUNS)
        int replications,
    @JsonPropertyDescription(
            "Lists of values, by a path such as model.parameters.range or migration.heuristic. Each"
                + " combination is a point of the study.")
        @Default("{}")
        @Immutable
        @Size(max = 16)
        @SchemaFrom(type = JsonNode.class)
        Map<String, List<Object>> sweep,
    @JsonPropertyDescription("How replications are run and measured.") @Default("{}") @Immutable
        StudySpec study,
    @JsonPropertyDescription("For `maha run`, when all entities are written as CSV.")
        @Default("{}")
        @Immutable
        SnapshotSpec snapshots,
    @JsonPropertyDescription(
            "On Kubernetes, where the files are that the spec names. `maha run` looks beside the"
                + " spec.")
        @Default("{}")
        @Immutable
        FilesSpec files,
    @JsonPropertyDescription("When and where the run is saved.") @Default("{}") @Immutable
        CheckpointSpec checkpoint,
    @JsonPropertyDescription(
            "On Kubernetes, true saves the run and frees its pods, and false resumes it.")
        @Default("false")
        boolean suspend,
    @JsonPropertyDescription(
            "How many times the run may restart after losing a PEU before it fails.")
        @Default("6")
        @Min(0)
        @Max(1_000_000)
        int backoffLimit,
    @JsonPropertyDescription(
            "How long the run may be active before it fails. Resuming a suspended run resets the"
                + " clock.")
        @Min(1)
        @Max(Integer.MAX_VALUE)
        @Nullable Long activeDeadlineSeconds,
    @JsonPropertyDescription(
            "On Kubernetes, how long after its end the run is deleted. If absent, it is kept.")
        @Min(0)
        @Max(Integer.MAX_VALUE)
        @Nullable Integer ttlSecondsAfterFinished,
    @JsonPropertyDescription(
            "On Kubernetes, how long an attempt may wait for all of its pods to run before the run"
                + " fails.")
        @Default("600")
        @Min(1)
        @Max(Integer.MAX_VALUE)
        int startupDeadlineSeconds,
    @JsonPropertyDescription("On Kubernetes, settings for the pods of all PEUs.") @Default("{}")
        PodSettings pod,
    @JsonPropertyDescription(
            "On Kubernetes, settings for some PEUs. The groups take consecutive PEUs in order, from"
                + " PEU 0.")
        @Default("[]")
        @Size(max = 32)
        List<PeuGroup> peuGroups) {

  /** The values of {@code synchronization}. */
  public enum Synchronization {
    @JsonProperty("time-stepped")
    TIME_STEPPED,
    @JsonProperty("conservative")
    CONSERVATIVE,
    @JsonProperty("optimistic")
    OPTIMISTIC
  }

  /** The values of {@code placement}. */
  public enum Placement {
    @JsonProperty("random")
    RANDOM,
    @JsonProperty("block")
    BLOCK,
    @JsonProperty("spatial")
    SPATIAL,
    @JsonProperty("graph")
    GRAPH
  }

  /** The values of {@code proximity}. */
  public enum Proximity {
    @JsonProperty("grid")
    GRID,
    @JsonProperty("squares")
    SQUARES,
    @JsonProperty("all-pairs")
    ALL_PAIRS
  }
}
