package io.maha.spec;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.fabric8.generator.annotation.Required;

/** One fact about a run, in Kubernetes' usual form. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record RunCondition(
    @JsonPropertyDescription("The condition's name.") @Required String type,
    @JsonPropertyDescription("True, False or Unknown.") @Required String status,
    @JsonPropertyDescription("The cause, as one word for programs.") @Required String reason,
    @JsonPropertyDescription("The cause, for people.") @Required String message,
    @JsonPropertyDescription("When the status last changed.") @Required String lastTransitionTime) {

  public static final String SPEC_ACCEPTED = "SpecAccepted";
  public static final String RUNNING = "Running";
  public static final String SUSPENDED = "Suspended";
  public static final String COMPLETE = "Complete";
  public static final String FAILED = "Failed";

  public static final String TRUE = "True";
  public static final String FALSE = "False";
  public static final String UNKNOWN = "Unknown";
}
