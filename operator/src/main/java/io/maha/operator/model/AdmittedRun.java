package io.maha.operator.model;

import io.maha.control.StoreLocation;
import io.maha.spec.RunSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run whose spec has passed every check.
 *
 * @param profiles one for each PEU
 * @param sharedMemoryBytes what each PEU's Aeron logs may take
 * @param store where the run is saved, as its PEUs see it, or null for nowhere
 */
public record AdmittedRun(
    RunNames names,
    RunSpec spec,
    List<PodProfile> profiles,
    long sharedMemoryBytes,
    @Nullable StoreLocation store) {}
