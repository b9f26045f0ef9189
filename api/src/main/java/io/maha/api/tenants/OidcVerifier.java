package io.maha.api.tenants;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Checks a provider's signed tokens against its published keys. They never make an admin. */
final class OidcVerifier {
  private static final Logger LOG = Logger.getLogger(OidcVerifier.class);
  private static final ResourceRetriever HTTP = new DefaultResourceRetriever(3000, 3000, 1 << 20);

  private final Settings.Oidc settings;
  private volatile @Nullable DefaultJWTProcessor<SecurityContext> processor;

  OidcVerifier(Settings.Oidc settings) {
    this.settings = settings;
  }

  Optional<Caller> holderOf(String token) {
    try {
      SignedJWT signed = SignedJWT.parse(token);
      JWTClaimsSet claims = processor().process(signed, null);
      Instant expiry = claims.getExpirationTime().toInstant();
      String tenant = Objects.requireNonNullElse(claims.getStringClaim(settings.tenantClaim()), "");
      return Optional.of(new Caller(tenant, false, () -> Instant.now().isBefore(expiry)));
    } catch (IOException | KeySourceException e) {
      LOG.warnf("Cannot get the keys of %s: %s", settings.issuer(), e);
      throw new Refusal(Refusal.Kind.UNAVAILABLE, "the identity provider does not answer");
    } catch (ParseException | BadJOSEException | JOSEException e) {
      return Optional.empty();
    }
  }

  /** Made on first use, so that the service starts while the provider is away. */
  private DefaultJWTProcessor<SecurityContext> processor() throws IOException {
    DefaultJWTProcessor<SecurityContext> made = processor;
    if (made == null) {
      URI discovery =
          URI.create(
              settings.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration");
      String keys =
          Json.MAPPER
              .readTree(HTTP.retrieveResource(discovery.toURL()).getContent())
              .path("jwks_uri")
              .asText();
      made = new DefaultJWTProcessor<>();
      made.setJWSTypeVerifier(
          new DefaultJOSEObjectTypeVerifier<>(
              JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
      made.setJWSKeySelector(
          new JWSVerificationKeySelector<>(
              JWSAlgorithm.Family.SIGNATURE,
              JWKSourceBuilder.create(URI.create(keys).toURL(), HTTP).build()));
      made.setJWTClaimsSetVerifier(
          new DefaultJWTClaimsVerifier<>(
              settings.audience(),
              new JWTClaimsSet.Builder().issuer(settings.issuer()).build(),
              Set.of("exp")));
      processor = made;
    }
    return made;
  }
}
