package io.maha.runtime.checkpoint;

import io.maha.runtime.store.BlobStore;
import java.time.Duration;

/**
 * When and where a run is saved. A run resumes from the newest whole checkpoint in its store, and
 * starts from step 0 with a warning if the store cannot be read. A checkpoint that cannot be
 * written is a warning too, and leaves the earlier ones as they are.
 *
 * @param experiment names the model, its resolved parameters and its inputs in one canonical line;
 *     a checkpoint with another, or with another seed, is refused
 * @param everySteps save after each multiple of this step, or 0 for never
 * @param every save after this much time, or zero for never
 */
public record CheckpointSettings(
    BlobStore store, String experiment, long everySteps, Duration every) {}
