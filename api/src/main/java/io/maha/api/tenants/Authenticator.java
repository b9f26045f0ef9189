package io.maha.api.tenants;

import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.control.Bearer;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says who holds a bearer token: the chart's, one that was issued here, or an OIDC provider's. */
@Singleton
public final class Authenticator {
  private static final String SCHEME = "Bearer ";

  private final Optional<String> adminToken;
  private final Optional<OidcVerifier> oidc;
  private final Tenants tenants;
  private final Tokens tokens;

  Authenticator(Settings settings, Tenants tenants, Tokens tokens) {
    this.adminToken = settings.adminToken();
    this.oidc = settings.oidc().map(OidcVerifier::new);
    this.tenants = tenants;
    this.tokens = tokens;
  }

  /** Whether {@link #authenticate} may have to wait for the provider's keys. */
  public boolean mayBlock(@Nullable String header) {
    return oidc.isPresent() && header != null && !header.startsWith(SCHEME + Tokens.PREFIX);
  }

  /** Takes an {@code Authorization} header, and throws a {@link Refusal} unless it is good. */
  public Caller authenticate(@Nullable String header) {
    if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      throw new Refusal(
          Refusal.Kind.UNAUTHENTICATED, "send a token, as Authorization: Bearer TOKEN");
    }
    String secret = header.substring(SCHEME.length()).strip();
    if (adminToken.filter(token -> Bearer.matches(Bearer.header(secret), token)).isPresent()) {
      return new Caller(Tenants.DEFAULT, true, () -> true);
    }
    Caller caller =
        tokens
            .holderOf(secret)
            .or(
                () ->
                    oidc.filter(unused -> mayBlock(header))
                        .flatMap(verifier -> verifier.holderOf(secret)))
            .orElseThrow(
                () ->
                    new Refusal(
                        Refusal.Kind.UNAUTHENTICATED, "the token is unknown, revoked or expired"));
    if (!tenants.has(caller.tenant())) {
      throw new Refusal(Refusal.Kind.FORBIDDEN, "the token names no registered tenant");
    }
    return caller;
  }
}
