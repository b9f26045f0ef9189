package io.maha.api.tenants;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a token.
 *
 * @param token the secret itself, only in the answer that issues it
 */
public record Token(
    String id,
    String tenant,
    String label,
    boolean admin,
    Instant createdAt,
    @Nullable String token) {}
