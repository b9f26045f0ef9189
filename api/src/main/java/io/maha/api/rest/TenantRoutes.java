package io.maha.api.rest;

import io.maha.api.admin.Administration;
import io.maha.api.runs.Usage;
import io.maha.api.tenants.Quota;
import io.maha.api.tenants.Tenant;
import io.maha.api.tenants.Token;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Tenants and their tokens, for administrators. */
@Path("/api/v1/tenants")
@Produces(MediaType.APPLICATION_JSON)
public final class TenantRoutes {
  private record NewTenant(
      @Nullable String name, @Nullable String displayName, Quota.@Nullable Change quota) {}

  private record TenantChange(@Nullable String displayName, Quota.@Nullable Change quota) {}

  private record NewToken(@Nullable String label, boolean admin) {}

  private final Administration administration;

  TenantRoutes(Administration administration) {
    this.administration = administration;
  }

  @POST
  public Response register(RoutingContext request, @Nullable InputStream body) {
    NewTenant given = Requests.json(body, NewTenant.class);
    return Response.status(Response.Status.CREATED)
        .entity(
            administration.register(
                Gate.callerOf(request), given.name(), given.displayName(), given.quota()))
        .build();
  }

  @GET
  public Map<String, List<Tenant>> list(RoutingContext request) {
    return Map.of("tenants", administration.list(Gate.callerOf(request)));
  }

  @GET
  @Path("{tenant}")
  public Tenant get(RoutingContext request, @RestPath String tenant) {
    return administration.get(Gate.callerOf(request), tenant);
  }

  @PATCH
  @Path("{tenant}")
  public Tenant change(
      RoutingContext request, @RestPath String tenant, @Nullable InputStream body) {
    TenantChange given = Requests.json(body, TenantChange.class);
    return administration.change(
        Gate.callerOf(request), tenant, given.displayName(), given.quota());
  }

  @DELETE
  @Path("{tenant}")
  public void remove(RoutingContext request, @RestPath String tenant) {
    administration.remove(Gate.callerOf(request), tenant);
  }

  @GET
  @Path("{tenant}/usage")
  public Usage usage(RoutingContext request, @RestPath String tenant) {
    return administration.usage(Gate.callerOf(request), tenant);
  }

  @POST
  @Path("{tenant}/tokens")
  public Response issue(
      RoutingContext request, @RestPath String tenant, @Nullable InputStream body) {
    NewToken given = Requests.json(body, NewToken.class);
    return Response.status(Response.Status.CREATED)
        .header("Cache-Control", "no-store")
        .entity(administration.issue(Gate.callerOf(request), tenant, given.label(), given.admin()))
        .build();
  }

  @GET
  @Path("{tenant}/tokens")
  public Map<String, List<Token>> tokens(RoutingContext request, @RestPath String tenant) {
    return Map.of("tokens", administration.tokens(Gate.callerOf(request), tenant));
  }

  @DELETE
  @Path("{tenant}/tokens/{token}")
  public void revoke(RoutingContext request, @RestPath String tenant, @RestPath String token) {
    administration.revoke(Gate.callerOf(request), tenant, token);
  }
}
