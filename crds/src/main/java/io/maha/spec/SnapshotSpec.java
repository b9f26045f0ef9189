package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Min;

/** The spec's {@code snapshots}. */
public record SnapshotSpec(
    @JsonPropertyDescription(
            "Write every entity at step 0, at each multiple of this step and at the last, or 0 for"
                + " never.")
        @Default("0")
        @Min(0)
        long everySteps) {}
