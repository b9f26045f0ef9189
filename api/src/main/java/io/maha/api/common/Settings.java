package io.maha.api.common;

import io.maha.control.Secret;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The administrator's choices. {@code maha serve} and the chart pass them in the environment.
 *
 * @param data holds uploads, runs' files and the embedded database
 * @param workerJava on one machine, the command line of a run's JVM up to its main class
 * @param adminToken works while it is set, and is not stored
 * @param newToken whether to issue an administrator's token although there is one
 */
public record Settings(
    Path data,
    Optional<Postgres> postgres,
    Optional<Cluster> cluster,
    List<String> workerJava,
    boolean allowCode,
    Optional<String> adminToken,
    boolean newToken,
    Optional<Oidc> oidc,
    long requestsPerSecond,
    long maxUploadBytes) {
  private static final int MIN_TOKEN_LENGTH = 24;

  /** A database instead of the embedded one. */
  public record Postgres(String url, Optional<String> user, Optional<String> password) {}

  /**
   * The installation that runs go to.
   *
   * @param name of the service's account and its Service, and the start of its role's name
   * @param tenantPrefix starts the names of the tenants' namespaces
   * @param key the one that the operator derives runs' secrets from
   */
  public record Cluster(String namespace, String name, String tenantPrefix, String key) {}

  /** Whose tokens are accepted besides the service's own. */
  public record Oidc(String issuer, String audience, String tenantClaim) {}

  public static Settings from(Map<String, String> environment) {
    Variables given = new Variables(environment);
    Optional<Cluster> cluster =
        given
            .optional("MAHA_NAMESPACE")
            .map(
                namespace ->
                    new Cluster(
                        namespace,
                        given.required("MAHA_NAME"),
                        given.required("MAHA_TENANT_PREFIX"),
                        given.required(Secret.STORE_SERVER.variable())));
    Optional<String> adminToken = given.optional("MAHA_ADMIN_TOKEN");
    if (adminToken.filter(token -> token.length() < MIN_TOKEN_LENGTH).isPresent()) {
      throw new BadSetupException(
          "MAHA_ADMIN_TOKEN must have at least " + MIN_TOKEN_LENGTH + " characters");
    }
    Optional<String> url = given.optional("MAHA_DATABASE_URL");
    if (url.filter(text -> !text.startsWith("jdbc:postgresql:")).isPresent()) {
      throw new BadSetupException("MAHA_DATABASE_URL must start with jdbc:postgresql:");
    }
    Optional<String> issuer = given.optional("MAHA_OIDC_ISSUER");
    if (issuer.filter(text -> !text.matches("https?://[!-~&&[^<>\"{}|\\\\^`]]+")).isPresent()) {
      throw new BadSetupException("MAHA_OIDC_ISSUER must be an http or https URL");
    }
    return new Settings(
        Path.of(given.required("MAHA_DATA")).toAbsolutePath(),
        url.map(
            text ->
                new Postgres(
                    text,
                    given.optional("MAHA_DATABASE_USER"),
                    given.optional("MAHA_DATABASE_PASSWORD"))),
        cluster,
        cluster.isPresent() ? List.of() : given.required("MAHA_WORKER_JAVA").lines().toList(),
        given.flag("MAHA_ALLOW_CODE"),
        adminToken,
        given.flag("MAHA_NEW_TOKEN"),
        issuer.map(
            text ->
                new Oidc(
                    text,
                    given.required("MAHA_OIDC_AUDIENCE"),
                    given.optional("MAHA_OIDC_TENANT_CLAIM").orElse("maha_tenant"))),
        given.count("MAHA_REQUESTS_PER_SECOND", 100),
        given.count("MAHA_MAX_UPLOAD_MEBIBYTES", 256) << 20);
  }

  private record Variables(Map<String, String> environment) {
    Optional<String> optional(String name) {
      return Optional.ofNullable(environment.get(name))
          .map(String::strip)
          .filter(value -> !value.isEmpty());
    }

    String required(String name) {
      return optional(name).orElseThrow(() -> new BadSetupException(name + " must be set"));
    }

    boolean flag(String name) {
      return optional(name).filter("true"::equals).isPresent();
    }

    long count(String name, long usual) {
      Optional<String> value = optional(name);
      if (value.filter(text -> !text.matches("[1-9][0-9]{0,6}")).isPresent()) {
        throw new BadSetupException(name + " must be a whole number from 1 to 9999999");
      }
      return value.map(Long::valueOf).orElse(usual);
    }
  }
}
