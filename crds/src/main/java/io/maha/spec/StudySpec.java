package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import org.jspecify.annotations.Nullable;

/** The spec's {@code study}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StudySpec(
    @JsonPropertyDescription(
            "The most runs at a time, if memory allows; 1 runs them back to back. If absent it is"
                + " 4, or for `maha run` as many more as fill the machine's cores.")
        @Min(1)
        @Max(StudySpec.MAX_CONCURRENCY)
        @Nullable Integer concurrency,
    @JsonPropertyDescription(
            "The first steps of each run, which its result leaves out of all totals.")
        @Default("0")
        @Min(0)
        long warmupSteps,
    @JsonPropertyDescription("Ends a point's replications once one measure is known well enough.")
        @Nullable Precision precision) {

  public static final int MAX_CONCURRENCY = 64;
  public static final int USUAL_CONCURRENCY = 4;
  public static final int MAX_POINTS = 1000;
  public static final int MAX_RUNS = 10_000;

  /** The spec's {@code study.precision}. */
  public record Precision(
      @JsonPropertyDescription("A measure of summary.csv, such as lcr or metrics.delay.mean.")
          @Required
          @Size(min = 1, max = 253)
          String measure,
      @JsonPropertyDescription(
              "The greatest half-width of its 95% interval, as a fraction of its mean.")
          @Required
          @Min(0)
          @Max(1)
          double relative,
      @JsonPropertyDescription("The replications that are made in any case.")
          @Default("5")
          @Min(2)
          @Max(MAX_RUNS)
          int minReplications) {}
}
