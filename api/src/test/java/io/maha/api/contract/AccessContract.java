package io.maha.api.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Descriptors;
import io.grpc.Status;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may do what. Routes come from the OpenAPI document and RPCs from the .proto file. */
public abstract class AccessContract {
  private record Route(String method, String path) {
    Answer call(Rest caller, String runId, String tenant) {
      return caller.send(
          method,
          path.replace("{id}", runId)
              .replace("{name}", "steps.csv")
              .replace("{tenant}", tenant)
              .replace("{token}", "0123456789ab"),
          path.endsWith("/scale") ? "{\"peus\": 1}" : "");
    }
  }

  private final List<String> tokens = new ArrayList<>();

  /** The holder of an administrator's token. */
  protected abstract Rest admin();

  /** A tenant that is removed after the test. */
  protected final Rest tenant(String quota) {
    Rest tenant = admin().newTenant(quota);
    tokens.add(tenant.token());
    return tenant;
  }

  @AfterEach
  final void removeTenants() {
    for (String token : tokens) {
      Rest tenant = admin().with(token);
      String name = tenant.tenant();
      for (String id : tenant.get("runs").json().findValuesAsText("id")) {
        tenant.send("DELETE", "runs/" + id, "").is(204);
      }
      Rest.await("the removal of " + name)
          .until(() -> admin().send("DELETE", "tenants/" + name, "").status() == 204);
      tenant.get("runs").refused(401);
    }
  }

  @Test
  void everyRouteAndRpcRefusesAMissingOrWrongToken() throws Exception {
    Rest ada = tenant("{}");
    String id = ada.submit(Specs.SUSPENDED);
    List<Route> routes = new ArrayList<>(routes(""));
    Stream.of("/q/openapi", "/peu/v1/runs/{id}", "/assets/../api/v1/runs", "/unknown")
        .forEach(path -> routes.add(new Route("GET", path)));
    routes.add(new Route("PUT", "/peu/v1/runs/{id}"));
    try (Rpc rpc = new Rpc(ada.url())) {
      for (Rest stranger : List.of(ada.with(""), ada.with(ada.token() + "0"))) {
        for (Route route : routes) {
          Answer answer = route.call(stranger, id, "default");
          answer.refused(401);
          assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
        }
        for (Descriptors.MethodDescriptor method : Rpc.METHODS) {
          assertEnds(rpc, stranger, method, "{id: '" + id + "'}", Status.Code.UNAUTHENTICATED);
        }
      }
    }
    ada.get("/peu/v1/runs/" + id).refused(401);
    for (String open : List.of("/", "/assets/app.js", "/q/health/live", "/q/health/ready")) {
      ada.with("").get(open).is(200);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/api/v1/runs?name=100%, 22",
    "/api/v1/runs?name=a|b, 20",
    "/api/v1/runs/{id}, 14",
    "/api/v1/uploads/a[1].csv, 18",
    "/assets/%zz, 9"
  })
  void aMalformedUrlIsRefusedWithThePlaceOfItsFault(String target, int place) throws Exception {
    assertThat(admin().getVerbatim(target))
        .startsWith("HTTP/1.1 400")
        .contains(
            "application/problem+json", "URL: is not well formed at character " + place + ":");
  }

  @ParameterizedTest
  @CsvSource({
    "?name=a, localhost, URL: must have a path",
    "api/v1/runs, localhost, URL: must have a path",
    "//[::1%zz]/runs, localhost, URL: has a malformed escape",
    "/api/v1/runs, local host, Host: must name a host",
    "/api/v1/runs, localhost:http, Host: must name a host"
  })
  void aRequestThatCannotBeRoutedIsToldWhy(String target, String host, String cause)
      throws Exception {
    assertThat(admin().getVerbatim(target, host))
        .startsWith("HTTP/1.1 400")
        .contains("application/problem+json", cause);
  }

  @ParameterizedTest
  @CsvSource({"/, 200", "/api/v1/runs/none, 404", "?name=a, 400"})
  void noAnswerLetsABrowserGuessItsType(String target, int status) throws Exception {
    assertThat(admin().getVerbatim(target))
        .startsWith("HTTP/1.1 " + status)
        .containsIgnoringCase("X-Content-Type-Options: nosniff");
  }

  @Test
  void noRouteOrRpcFindsAnotherTenantsRunOrUpload() throws Exception {
    Rest ada = tenant("{}");
    String id = ada.submit(Specs.SUSPENDED);
    ada.send("PUT", "uploads/steps.csv", "a,b").is(200);
    JsonNode before = ada.run(id);
    List<Descriptors.MethodDescriptor> methods =
        Rpc.METHODS.stream()
            .filter(method -> method.getService().getName().equals("Simulations"))
            .filter(
                method ->
                    method.getInputType().findFieldByName("id") != null
                        || method.getInputType().getName().equals("UploadRef"))
            .toList();
    assertThat(methods).hasSizeGreaterThanOrEqualTo(14);

    try (Rpc rpc = new Rpc(ada.url())) {
      for (Rest other : List.of(tenant("{}"), admin())) {
        for (Route route : routes("/runs/{id}")) {
          assertThat(route.call(other, id, "").refused(404)).isEqualTo("there is no run " + id);
        }
        other.get("uploads/steps.csv").refused(404);
        other.send("DELETE", "uploads/steps.csv", "").refused(404);
        for (Descriptors.MethodDescriptor method : methods) {
          String request = "{id: '" + id + "', name: 'steps.csv', peus: 1}";
          assertEnds(rpc, other, method, request, Status.Code.NOT_FOUND);
        }
        assertThat(other.get("runs").text() + rpc.call(other, "ListRuns", "{}").all())
            .doesNotContain(id);
        assertThat(other.get("uploads").text() + rpc.call(other, "ListUploads", "{}").all())
            .doesNotContain("steps.csv");
      }
    }
    assertThat(ada.run(id)).isEqualTo(before);
    assertThat(ada.get("uploads/steps.csv").text()).isEqualTo("a,b");
  }

  @Test
  void onlyAnAdministratorManagesTenants() throws Exception {
    Rest ada = tenant("{}");
    String name = ada.tenant();
    routes("/tenants").forEach(route -> route.call(ada, "", name).refused(403));
    try (Rpc rpc = new Rpc(ada.url())) {
      for (Descriptors.MethodDescriptor method : Rpc.METHODS) {
        if (method.getService().getName().equals("Tenants")) {
          String request = "{name: '%s', tenant: '%<s'}".formatted(name);
          assertEnds(rpc, ada, method, request, Status.Code.PERMISSION_DENIED);
        }
      }
      rpc.call(admin(), "ChangeTenant", "{name: '" + name + "', quota: {peus: 3}}").all();
    }
    assertThat(ada.get("usage").json().at("/quota/peus").asInt()).isEqualTo(3);
  }

  @Test
  void revokingATokenEndsItsWatches() {
    Rest ada = tenant("{}");
    String tokens = "tenants/" + ada.tenant() + "/tokens";
    JsonNode issued = admin().post(tokens, "{\"label\": \"laptop\"}").json();
    Rest laptop = ada.with(issued.path("token").asText());
    assertThat(admin().get(tokens).text()).contains("laptop").doesNotContain(laptop.token());
    String id = laptop.submit(Specs.SUSPENDED);

    try (Stream<JsonNode> stream = laptop.events(id)) {
      Iterator<JsonNode> events = stream.iterator();
      assertThat(events.next().path("phase").asText()).isEqualTo("Suspended");
      admin().send("DELETE", tokens + "/" + issued.path("id").asText(), "").is(204);
      ada.post("runs/" + id + "/cancel", "").is(200);
      assertThat(events).isExhausted();
    }
    laptop.get("runs").refused(401);
  }

  @Test
  void aSpecReachesNothingButItsTenantsUploads() {
    tenant("{}").send("PUT", "uploads/theirs", "0 1 1").is(200);
    Rest ada = tenant("{}");
    String trace = Maha.ROOT.resolve("examples/data/campus.movements").toString();
    for (String path : List.of(trace, "../admitted.json", "theirs")) {
      String document = "{spec: {model: {name: manet, %s}, steps: 1%s}}";
      assertThat(
              ada.post("runs", document.formatted("parameters: {trace: " + path + "}", ""))
                  .refused(422, "spec.model.parameters.trace"))
          .contains("there is no upload named");
      ada.post("runs", document.formatted("", ", sweep: {model.parameters.trace: [" + path + "]}"))
          .refused(422, "spec.sweep.model.parameters.trace");
      ada.post("runs", document.formatted("file: " + path, "")).refused(422, "spec.model.file");
    }
    assertRefuses(ada, "checkpoint: {directory: saved}", "spec.checkpoint.directory");
    assertRefuses(ada, "checkpoint: {volumeClaim: data}", "spec.checkpoint.volumeClaim");
    assertRefuses(ada, "pod: {imagePullSecrets: [{name: key}]}", "spec.pod.imagePullSecrets");
    ada.post("runs", "{spec: {model: {name: phold}, endTime: 1, federation: {}}}")
        .refused(422, "spec.federation");
  }

  private static void assertRefuses(Rest tenant, String setting, String field) {
    assertThat(tenant.post("runs", Specs.manet("a", "steps: 1, " + setting)).refused(422, field))
        .contains("cannot be set here");
  }

  private static void assertEnds(
      Rpc rpc, Rest caller, Descriptors.MethodDescriptor method, String request, Status.Code code)
      throws Exception {
    Status status = rpc.call(caller, method.getName(), request).status();
    assertThat(status.getCode()).as("%s: %s", method.getName(), status).isEqualTo(code);
  }

  private List<Route> routes(String prefix) {
    List<Route> routes =
        admin()
            .get("/q/openapi?format=json")
            .json()
            .path("paths")
            .propertyStream()
            .filter(path -> path.getKey().startsWith("/api/v1" + prefix))
            .flatMap(
                path ->
                    path.getValue()
                        .propertyStream()
                        .filter(entry -> entry.getValue().has("operationId"))
                        .map(
                            entry ->
                                new Route(entry.getKey().toUpperCase(Locale.ROOT), path.getKey())))
            .toList();
    assertThat(routes).hasSizeGreaterThanOrEqualTo(9);
    return routes;
  }
}
