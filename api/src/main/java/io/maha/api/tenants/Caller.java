package io.maha.api.tenants;

import java.util.function.BooleanSupplier;

/**
 * Who a request comes from.
 *
 * @param admin whether it may manage tenants; it sees only its own tenant's runs all the same
 * @param stillValid false once its token has been revoked or has expired, for long calls
 */
public record Caller(String tenant, boolean admin, BooleanSupplier stillValid) {}
