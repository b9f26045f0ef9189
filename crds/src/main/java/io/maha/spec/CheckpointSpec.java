package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import org.jspecify.annotations.Nullable;

/** The spec's {@code checkpoint}. At most one of the three places is set. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@ValidationRule(
    value =
        "[has(self.directory), has(self.volumeClaim), has(self.s3)].filter(set, set).size() <= 1",
    message = "set at most one of directory, volumeClaim and s3")
public record CheckpointSpec(
    @JsonPropertyDescription("Save after each multiple of this step, or 0 for never.")
        @Default("0")
        @Min(0)
        long everySteps,
    @JsonPropertyDescription(
            "Save after this much time, or 0 for never. On Kubernetes it is 60 if neither interval"
                + " is set.")
        @Min(0)
        @Max(Integer.MAX_VALUE)
        @Nullable Integer everySeconds,
    @JsonPropertyDescription(
            "For `maha run`, a folder in which each run gets its own. Kubernetes ignores it and"
                + " uses the installation's store.")
        @Size(min = 1, max = 4096)
        @Nullable String directory,
    @JsonPropertyDescription(
            "On Kubernetes, an existing PersistentVolumeClaim to save to. All PEUs mount it, so it"
                + " must be ReadWriteMany unless they share a node.")
        @Pattern(Names.OBJECT)
        @Size(max = Names.OBJECT_LENGTH)
        @Nullable String volumeClaim,
    @JsonPropertyDescription("An S3-compatible store to save to.") @Nullable S3Spec s3) {

  /** Whether the spec itself asks for checkpoints at intervals, whatever a cluster's default. */
  public boolean asksForPeriodic() {
    return everySteps > 0 || (everySeconds != null && everySeconds > 0);
  }
}
