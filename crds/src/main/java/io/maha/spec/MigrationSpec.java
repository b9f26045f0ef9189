package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import org.jspecify.annotations.Nullable;

/** The spec's {@code migration}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MigrationSpec(
    @JsonPropertyDescription(
            "The rule that proposes moves. Built in: none, gaia, eha, maha and auto.")
        @Default("auto")
        @Size(min = 1, max = 253)
        String heuristic,
    @JsonPropertyDescription(
            "A .java file or a jar with heuristics of your own, for heuristic to name.")
        @Size(min = 1, max = 4096)
        @Nullable String file,
    @JsonPropertyDescription(
            "The ratio of remote to local interactions at which an entity wants to move.")
        @Default("1.1")
        @Min(0)
        @Max(1_000_000)
        double factor,
    @JsonPropertyDescription("The steps that an entity stays on an LP before it may move again.")
        @Default("10")
        @Min(0)
        @Max(1_000_000_000)
        int cooldown,
    @JsonPropertyDescription("The interactions that an entity gathers between evaluations.")
        @Default("20")
        @Min(1)
        @Max(1_000_000_000)
        int window,
    @JsonPropertyDescription("The first step in which entities may move.") @Default("0") @Min(0)
        long startStep,
    @JsonPropertyDescription(
            "The first step in which they no longer may. If absent, they may until the end.")
        @Min(0)
        @Nullable Long stopStep,
    @JsonPropertyDescription(
            "Whether LPs get equal shares of the entities, or shares that follow their measured"
                + " speed.")
        @Default("count")
        Balance balance) {

  /** The values of {@code balance}. */
  public enum Balance {
    @JsonProperty("count")
    COUNT,
    @JsonProperty("speed")
    SPEED
  }
}
