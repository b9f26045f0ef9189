package io.maha.api.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.maha.api.common.Disk;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * Sets {@code Allow} by the OpenAPI document. Quarkus omits it in a 405, and overstates OPTIONS.
 */
@Singleton
final class AllowedMethods {
  private static final JsonNode PATHS = Disk.unchecked(AllowedMethods::paths);

  void install(@Observes Filters filters) {
    filters.register(
        request -> {
          request.addHeadersEndHandler(unused -> correct(request));
          request.next();
        },
        1);
  }

  private static void correct(RoutingContext request) {
    HttpServerResponse response = request.response();
    if (response.getStatusCode() == 405 || response.headers().contains("Allow")) {
      response.putHeader("Allow", of(request.normalizedPath()));
    }
  }

  private static String of(String path) {
    return PATHS
        .propertyStream()
        .filter(route -> path.matches(patternOf(route.getKey())))
        .flatMap(route -> route.getValue().propertyStream())
        .filter(entry -> entry.getValue().has("operationId"))
        .map(entry -> entry.getKey().toUpperCase(Locale.ROOT))
        .reduce((some, next) -> some + ", " + next)
        .orElse("GET");
  }

  private static String patternOf(String template) {
    return template.replace("{name}", ".+").replaceAll("\\{\\w+}", "[^/]+");
  }

  private static JsonNode paths() throws IOException {
    try (InputStream in = AllowedMethods.class.getResourceAsStream("/META-INF/openapi.yaml")) {
      return new YAMLMapper().readTree(in).path("paths");
    }
  }
}
