package io.maha.api.backend.kubernetes;

import io.maha.api.backend.Observation;
import io.maha.api.backend.Observation.State;
import io.maha.api.backend.Progress;
import io.maha.api.common.Json;
import io.maha.spec.Attempt;
import io.maha.spec.RunCondition;
import io.maha.spec.RunStatus;
import io.maha.spec.SimulationRun;
import java.time.Instant;
import java.util.Optional;

/** Reads the operator's status as an {@link Observation}. */
final class RunStatuses {
  private RunStatuses() {}

  static Observation read(SimulationRun run, Instant now) {
    boolean suspend = run.getSpec().path("suspend").asBoolean();
    if (run.getStatus() == null) {
      return new Observation(suspend ? State.STOPPING : State.STARTING, "", "", null, null, now);
    }
    RunStatus status = Json.MAPPER.convertValue(run.getStatus(), RunStatus.class);
    boolean current = status.observedGeneration() >= run.getMetadata().getGeneration();
    State state =
        switch (status.phase()) {
          case COMPLETE -> State.COMPLETE;
          case FAILED -> State.FAILED;
          case SUSPENDED -> !suspend ? State.STARTING : current ? State.STOPPED : State.STOPPING;
          case RUNNING -> suspend ? State.STOPPING : State.RUNNING;
          case PENDING, STOPPING -> suspend ? State.STOPPING : State.STARTING;
        };
    Optional<RunCondition> cause =
        state == State.FAILED
            ? status.condition(RunCondition.FAILED)
            : status
                .condition(RunCondition.RUNNING)
                .filter(
                    running ->
                        current
                            && !status.finished()
                            && !running.status().equals(RunCondition.TRUE));
    Attempt attempt = status.attempt();
    boolean up =
        attempt.stage() == Attempt.Stage.RUNNING
            || attempt.stage() == Attempt.Stage.STOPPING
            || state == State.COMPLETE;
    return new Observation(
        state,
        cause.map(RunCondition::reason).orElse(""),
        cause.map(RunCondition::message).orElse(""),
        new Progress(
            status.step(),
            Integer.parseInt(status.progress().replace("%", "")),
            status.lcr(),
            status.migrations(),
            status.restarts()),
        up ? Instant.parse(attempt.since()) : null,
        // The operator's times are cut to the second.
        status.completionTime() == null
            ? now
            : earlier(now, Instant.parse(status.completionTime()).plusSeconds(1)));
  }

  private static Instant earlier(Instant one, Instant other) {
    return one.isBefore(other) ? one : other;
  }
}
