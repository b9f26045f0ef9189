package io.maha.api.rest;

import io.maha.api.runs.Charts;
import io.maha.api.runs.Outputs;
import io.maha.report.Report;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a run has made. */
@Path("/api/v1")
public final class OutputRoutes {
  private final Outputs outputs;
  private final Charts charts;

  OutputRoutes(Outputs outputs, Charts charts) {
    this.outputs = outputs;
    this.charts = charts;
  }

  @GET
  @Path("runs/{id}/document")
  public Response document(RoutingContext request, @RestPath String id) {
    return Downloads.as(
        outputs.document(Gate.callerOf(request), id), id + ".yaml", "application/yaml");
  }

  @GET
  @Path("runs/{id}/result")
  public Response result(RoutingContext request, @RestPath String id) {
    return file(request, id, Report.RESULT);
  }

  @GET
  @Path("runs/{id}/report")
  public Response report(RoutingContext request, @RestPath String id) {
    return file(request, id, Report.FILE);
  }

  @GET
  @Path("runs/{id}/files")
  public Response files(RoutingContext request, @RestPath String id) {
    return Response.ok(
            Map.of("files", outputs.list(Gate.callerOf(request), id)), MediaType.APPLICATION_JSON)
        .build();
  }

  @GET
  @Path("runs/{id}/files/{name: .+}")
  public Response file(RoutingContext request, @RestPath String id, @RestPath String name) {
    return Downloads.of(outputs.file(Gate.callerOf(request), id, name), name);
  }

  @GET
  @Path("runs/{id}/logs")
  public Response logs(
      RoutingContext request, @RestPath String id, @RestQuery @Nullable String tail) {
    return Response.ok(
            outputs.logs(Gate.callerOf(request), id, Requests.number("tail", tail)),
            "text/plain; charset=utf-8")
        .build();
  }

  @GET
  @Path("runs/{id}/series")
  public Response series(RoutingContext request, @RestPath String id) {
    return unlessUnchanged(request, charts.series(Gate.callerOf(request), id));
  }

  @GET
  @Path("runs/{id}/map")
  public Response map(RoutingContext request, @RestPath String id) {
    return unlessUnchanged(request, charts.map(Gate.callerOf(request), id));
  }

  private static Response unlessUnchanged(RoutingContext request, Charts.Data data) {
    String tag = '"' + data.tag() + '"';
    boolean unchanged = tag.equals(request.request().getHeader("If-None-Match"));
    return (unchanged
            ? Response.notModified()
            : Response.ok(data.json(), MediaType.APPLICATION_JSON))
        .header("ETag", tag)
        .build();
  }
}
