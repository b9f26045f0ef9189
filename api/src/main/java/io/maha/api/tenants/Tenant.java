package io.maha.api.tenants;

import java.time.Instant;

/** A person or a group, whose runs and uploads no other tenant sees. */
public record Tenant(String name, String displayName, Quota quota, Instant createdAt) {}
