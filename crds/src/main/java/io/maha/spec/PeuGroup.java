package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;

/** Consecutive PEUs whose pods differ from the rest. */
public record PeuGroup(
    @JsonPropertyDescription("How many PEUs the group takes, if the run has that many left.")
        @Required
        @Min(1)
        @Max(1024)
        int count,
    @JsonPropertyDescription(
            "Settings laid over spec.pod: maps are merged key by key, and lists are replaced.")
        @Required
        PodSettings pod) {}
