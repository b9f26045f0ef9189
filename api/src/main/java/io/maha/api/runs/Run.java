package io.maha.api.runs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A run as its tenant sees it. openapi.yaml describes the fields. */
public record Run(
    String id,
    String name,
    String model,
    Phase phase,
    String reason,
    String message,
    int peus,
    int lpsPerPeu,
    long memoryBytes,
    long step,
    int percent,
    double lcr,
    long migrations,
    int restarts,
    double coreSeconds,
    long storageBytes,
    @Nullable String digest,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    long version) {}
