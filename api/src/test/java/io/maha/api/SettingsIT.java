package io.maha.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import io.maha.api.contract.Answer;
import io.maha.api.contract.Maha;
import io.maha.api.contract.Rest;
import io.maha.api.contract.Served;
import io.maha.api.contract.Specs;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service without uploaded code, with low limits, and with an OIDC provider of the test's. */
class SettingsIT {
  @TempDir static Path home;
  private static ECKey key;
  private static HttpServer provider;
  private static String issuer;
  private static Served served;

  @BeforeAll
  static void serve() throws Exception {
    key = new ECKeyGenerator(Curve.P_256).generate();
    provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    issuer = "http://127.0.0.1:" + provider.getAddress().getPort();
    publish("/.well-known/openid-configuration", "{\"jwks_uri\": \"" + issuer + "/keys\"}");
    publish("/keys", new JWKSet(key).toString());
    provider.start();
    Map<String, String> settings =
        Map.of(
            "MAHA_OIDC_ISSUER", issuer,
            "MAHA_OIDC_AUDIENCE", "maha",
            "MAHA_REQUESTS_PER_SECOND", "4",
            "MAHA_MAX_UPLOAD_MEBIBYTES", "1");
    served = new Served(new Maha(home, settings));
  }

  @AfterAll
  static void stop() {
    provider.stop(0);
    served.close();
  }

  @Test
  void codeIsOffUnlessItIsAllowed() {
    Rest ada = served.admin().newTenant("{}");
    assertThat(ada.send("PUT", "uploads/Mine.java", "class Mine {}").refused(403, "name"))
        .contains("--allow-code");
    ada.send("PUT", "uploads/mine", "class Mine {}").is(200);
    ada.post("runs", "{spec: {model: {file: mine}, steps: 1}}").refused(403, "spec.model.file");
    ada.post("runs", Specs.manet("a", "steps: 1, migration: {file: mine, heuristic: mine}"))
        .refused(403, "spec.migration.file");
  }

  @Test
  void limitsHoldForOneTenantAtATime() {
    Rest ada = served.admin().newTenant("{}");
    assertThat(ada.send("PUT", "uploads/big", "x".repeat(3 << 20)).refused(413))
        .contains("1.0 MiB");
    Answer refused =
        IntStream.range(0, 1000)
            .mapToObj(unused -> ada.get("catalogue"))
            .filter(answer -> answer.status() != 200)
            .findFirst()
            .orElseThrow();
    assertThat(refused.refused(429)).contains("4 requests a second");
    assertThat(refused.header("Retry-After")).isEqualTo("1");
    served.admin().get("catalogue").is(200);
  }

  @Test
  void aProvidersTokenStandsForItsTenantAndNeverForAnAdministrator() throws Exception {
    Rest ada = served.admin().newTenant("{}");
    String tenant = ada.tenant();
    Rest signedIn = ada.with(signed(claims(tenant), key));
    assertThat(ada.run(signedIn.submit(Specs.SUSPENDED)).path("name").asText()).isEqualTo("idle");
    ada.with(signed(claims("default"), key)).get("tenants").refused(403);
    ada.with(signed(claims("nobody"), key)).get("runs").refused(403);

    for (String token :
        List.of(
            signed(claims(tenant), new ECKeyGenerator(Curve.P_256).generate()),
            signed(claims(tenant).audience("other"), key),
            signed(claims(tenant).issuer(issuer + "/other"), key),
            signed(claims(tenant).claim("exp", 1_000_000_000), key),
            signed(claims(tenant).claim("exp", null), key),
            new PlainJWT(claims(tenant).build()).serialize())) {
      ada.with(token).get("runs").refused(401);
    }
  }

  private static JWTClaimsSet.Builder claims(String tenant) {
    return new JWTClaimsSet.Builder()
        .issuer(issuer)
        .audience("maha")
        .claim("exp", Instant.now().getEpochSecond() + 600)
        .claim("maha_tenant", tenant);
  }

  private static String signed(JWTClaimsSet.Builder claims, ECKey with) throws JOSEException {
    SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.ES256), claims.build());
    token.sign(new ECDSASigner(with));
    return token.serialize();
  }

  private static void publish(String path, String json) {
    provider.createContext(
        path,
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
          }
        });
  }
}
