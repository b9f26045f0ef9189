package io.maha.api.rest;

import io.maha.api.uploads.Transfer;
import io.maha.api.uploads.Uploads;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A tenant's models and data. */
@Path("/api/v1")
public final class UploadRoutes {
  private static final int PART_BYTES = 64 << 10;

  private final Uploads uploads;

  UploadRoutes(Uploads uploads) {
    this.uploads = uploads;
  }

  @GET
  @Path("uploads")
  public Response list(RoutingContext request) {
    return Response.ok(
            Map.of("uploads", uploads.list(Gate.callerOf(request).tenant())),
            MediaType.APPLICATION_JSON)
        .build();
  }

  @PUT
  @Path("uploads/{name: .+}")
  public Response put(RoutingContext request, @RestPath String name, @Nullable InputStream body) {
    try (Transfer transfer = uploads.begin(Gate.callerOf(request), name)) {
      byte[] part;
      do {
        part = Requests.part(body, PART_BYTES);
        transfer.append(part);
      } while (part.length == PART_BYTES);
      return Response.ok(transfer.commit(), MediaType.APPLICATION_JSON).build();
    }
  }

  @GET
  @Path("uploads/{name: .+}")
  public Response get(RoutingContext request, @RestPath String name) {
    String tenant = Gate.callerOf(request).tenant();
    return Downloads.as(
        uploads.contentNamed(tenant, name), name, MediaType.APPLICATION_OCTET_STREAM);
  }

  @DELETE
  @Path("uploads/{name: .+}")
  public void delete(RoutingContext request, @RestPath String name) {
    uploads.delete(Gate.callerOf(request).tenant(), name);
  }
}
