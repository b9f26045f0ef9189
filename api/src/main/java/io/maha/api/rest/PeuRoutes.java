package io.maha.api.rest;

import io.maha.api.common.Checks;
import io.maha.api.runs.PeuFiles;
import io.maha.control.FileExchange;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The {@link FileExchange}. The gate admits only the run's own PEUs. */
@Path("/peu/v1/runs/{id}")
public final class PeuRoutes {
  private final PeuFiles files;

  PeuRoutes(PeuFiles files) {
    this.files = files;
  }

  @GET
  public Response fetch(
      @RestPath String id, @RestQuery @Nullable String path, @RestQuery long offset)
      throws IOException {
    return path == null
        ? Response.ok(String.join("\n", files.paths(id)), MediaType.TEXT_PLAIN).build()
        : Response.ok(files.read(id, path, offset), MediaType.APPLICATION_OCTET_STREAM).build();
  }

  @PUT
  public void send(
      @RestPath String id,
      @RestQuery @Nullable String path,
      @RestQuery long offset,
      @RestQuery long attempt,
      @Nullable InputStream body)
      throws IOException {
    files.write(
        id,
        Checks.required("path", path),
        offset,
        attempt,
        Requests.bytes(body, FileExchange.PART_BYTES));
  }
}
