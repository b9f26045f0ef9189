package io.maha.api.rest;

import io.maha.api.common.Refusal;
import io.maha.report.Dashboard;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/** The dashboard's static files. They hold no data, and so need no token. */
@Path("/")
public final class DashboardRoutes {
  @GET
  public Response page() {
    return Response.ok(Dashboard.page(), "text/html; charset=utf-8")
        .header("Content-Security-Policy", Dashboard.securityPolicy())
        .header("Referrer-Policy", "no-referrer")
        .build();
  }

  @GET
  @Path("assets/{name}")
  public Response asset(@RestPath String name) {
    String text = Dashboard.asset(name).orElseThrow(() -> Refusal.notFound("file", name));
    return Response.ok(
            text, (name.endsWith(".css") ? "text/css" : "text/javascript") + "; charset=utf-8")
        .header("Cache-Control", "no-cache")
        .build();
  }
}
