package io.maha.api.rest;

import io.maha.api.runs.Catalogue;
import io.maha.api.runs.Run;
import io.maha.api.runs.Runs;
import io.maha.api.runs.Usage;
import io.maha.spec.reading.SpecReader;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Submitting, finding and steering runs. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class RunRoutes {
  private record Scale(@Nullable Long peus) {}

  private final Runs runs;
  private final Catalogue catalogue;

  RunRoutes(Runs runs, Catalogue catalogue) {
    this.runs = runs;
    this.catalogue = catalogue;
  }

  @POST
  @Path("runs")
  public Response submit(
      RoutingContext request,
      @RestHeader("Idempotency-Key") @Nullable String key,
      @Nullable InputStream body) {
    Runs.Submitted submitted =
        runs.submit(Gate.callerOf(request), Requests.bytes(body, SpecReader.MAX_BYTES), key);
    return Response.status(submitted.created() ? Response.Status.CREATED : Response.Status.OK)
        .header("Location", "/api/v1/runs/" + submitted.run().id())
        .entity(submitted.run())
        .build();
  }

  @POST
  @Path("validate")
  public Runs.Validation validate(RoutingContext request, @Nullable InputStream body) {
    return runs.validate(Gate.callerOf(request), Requests.bytes(body, SpecReader.MAX_BYTES));
  }

  @GET
  @Path("runs")
  public Runs.Page list(
      RoutingContext request,
      @RestQuery @Nullable String phase,
      @RestQuery @Nullable String model,
      @RestQuery @Nullable String name,
      @RestQuery @Nullable String pageSize,
      @RestQuery @Nullable String pageToken) {
    return runs.list(
        Gate.callerOf(request),
        new Runs.Filter(phase, model, name),
        Requests.number("pageSize", pageSize),
        pageToken);
  }

  @GET
  @Path("runs/{id}")
  public Run get(RoutingContext request, @RestPath String id) {
    return runs.get(Gate.callerOf(request), id);
  }

  @DELETE
  @Path("runs/{id}")
  public void delete(RoutingContext request, @RestPath String id) {
    runs.delete(Gate.callerOf(request), id);
  }

  @POST
  @Path("runs/{id}/suspend")
  public Run suspend(RoutingContext request, @RestPath String id) {
    return runs.suspend(Gate.callerOf(request), id);
  }

  @POST
  @Path("runs/{id}/resume")
  public Run resume(RoutingContext request, @RestPath String id) {
    return runs.resume(Gate.callerOf(request), id);
  }

  @POST
  @Path("runs/{id}/scale")
  public Run scale(RoutingContext request, @RestPath String id, @Nullable InputStream body) {
    return runs.scale(Gate.callerOf(request), id, Requests.json(body, Scale.class).peus());
  }

  @POST
  @Path("runs/{id}/cancel")
  public Run cancel(RoutingContext request, @RestPath String id) {
    return runs.cancel(Gate.callerOf(request), id);
  }

  @GET
  @Path("catalogue")
  public Catalogue catalogue() {
    return catalogue;
  }

  @GET
  @Path("usage")
  public Usage usage(RoutingContext request) {
    return runs.usage(Gate.callerOf(request).tenant());
  }
}
