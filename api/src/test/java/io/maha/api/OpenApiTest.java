package io.maha.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.maha.api.v1.Run;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The access tests go by the document, so it must lack no route. */
class OpenApiTest {
  private static JsonNode paths() throws IOException {
    return new YAMLMapper()
        .readTree(new File("src/main/resources/META-INF/openapi.yaml"))
        .path("paths");
  }

  @Test
  void describesExactlyTheRoutes() throws Exception {
    List<String> routes = new ArrayList<>();
    for (String file : new File("src/main/java/io/maha/api/rest").list()) {
      if (file.endsWith("Routes.java")) {
        Class<?> type = Class.forName("io.maha.api.rest." + file.replace(".java", ""));
        Stream.of(type.getDeclaredMethods()).flatMap(OpenApiTest::routeOf).forEach(routes::add);
      }
    }
    assertThat(routes)
        .filteredOn(route -> !route.contains(" /api/v1/"))
        .containsExactlyInAnyOrder(
            "get /", "get /assets/{name}", "get /peu/v1/runs/{id}", "put /peu/v1/runs/{id}");
    assertThat(
            paths()
                .propertyStream()
                .flatMap(
                    path ->
                        path.getValue()
                            .propertyStream()
                            .filter(entry -> entry.getValue().has("operationId"))
                            .map(entry -> entry.getKey() + " " + path.getKey())))
        .containsExactlyInAnyOrderElementsOf(
            routes.stream().filter(route -> route.contains(" /api/v1/")).toList());
  }

  @Test
  void grpcHasEveryOperationButViewsOfFiles() throws IOException {
    List<String> operations = new ArrayList<>(paths().findValuesAsText("operationId"));
    operations.removeAll(List.of("getReport", "getSeries", "getMap"));
    assertThat(Run.getDescriptor().getFile().getServices())
        .flatMap(service -> service.getMethods())
        .map(rpc -> Character.toLowerCase(rpc.getName().charAt(0)) + rpc.getName().substring(1))
        .containsExactlyInAnyOrderElementsOf(operations);
  }

  private static Stream<String> routeOf(Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        method.getDeclaringClass().getAnnotation(Path.class).value()
            + (own == null ? "" : "/" + own.value());
    return Stream.of(method.getAnnotations())
        .map(Annotation::annotationType)
        .filter(type -> type.isAnnotationPresent(HttpMethod.class))
        .map(verb -> verb.getSimpleName().toLowerCase(Locale.ROOT))
        .map(verb -> verb + " " + path.replace("//", "/").replace(": .+", ""));
  }
}
