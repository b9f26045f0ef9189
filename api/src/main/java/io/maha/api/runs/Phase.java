package io.maha.api.runs;

import com.fasterxml.jackson.annotation.JsonValue;
import io.maha.api.common.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** Where a run is in its life. */
public enum Phase {
  /** It waits for room in its tenant's quota. */
  QUEUED("Queued"),
  PENDING("Pending"),
  RUNNING("Running"),
  /** It is saving itself, to be suspended or to queue again. */
  STOPPING("Stopping"),
  SUSPENDED("Suspended"),
  COMPLETE("Complete"),
  FAILED("Failed"),
  CANCELLED("Cancelled");

  private final String label;

  Phase(String label) {
    this.label = label;
  }

  static Phase parse(String label) {
    List<String> labels = Stream.of(values()).map(Phase::label).toList();
    if (!labels.contains(label)) {
      throw Refusal.malformed("phase", "must be one of " + String.join(", ", labels));
    }
    return values()[labels.indexOf(label)];
  }

  @JsonValue
  public String label() {
    return label;
  }

  public boolean isFinal() {
    return this == COMPLETE || this == FAILED || this == CANCELLED;
  }
}
