package io.maha.operator.lifecycle;

import io.maha.spec.RunSpec;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that a decision rests on.
 *
 * @param layout the hash of the spec's fields that shape the pods
 * @param specProblem why this generation of the spec was refused, if it was
 * @param refusal why the API server would not create one of the run's objects, if it would not
 * @param storeMissing whether the run is saved on the checkpoint server, and that does not answer
 */
public record Observation(
    Instant now,
    long generation,
    RunSpec spec,
    String layout,
    @Nullable String specProblem,
    Gang gang,
    @Nullable Cause refusal,
    boolean storeMissing) {}
