package io.maha.api.uploads;

import java.time.Instant;

/** A file that a spec can name. */
public record Upload(String name, String sha256, long bytes, Instant createdAt) {}
