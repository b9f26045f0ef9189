package io.maha.api.rest;

import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.spec.reading.Problem;
import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure as RFC 9457 has it. */
public final class Problems {
  private static final String TYPE = "application/problem+json";

  private record Details(String title, int status, String detail, List<Problem> errors) {}

  @ServerExceptionMapper
  public Response failed(Exception failure) {
    Refusal refusal = Refusal.from(failure);
    Response.ResponseBuilder response =
        Response.status(refusal.kind().httpStatus).entity(json(refusal));
    headers(refusal).forEach(response::header);
    return response.build();
  }

  /** A request that matches no route, method or media type. */
  @ServerExceptionMapper
  public Response unmatched(WebApplicationException failure) {
    Response given = failure.getResponse();
    return Response.fromResponse(given)
        .type(TYPE)
        .entity(
            json(
                given.getStatus(), "no route takes this request; /q/openapi lists them", List.of()))
        .build();
  }

  static String json(Refusal refusal) {
    return json(refusal.kind().httpStatus, refusal.detail(), refusal.problems());
  }

  static Map<String, String> headers(Refusal refusal) {
    return switch (refusal.kind()) {
      case UNAUTHENTICATED -> Map.of("Content-Type", TYPE, "WWW-Authenticate", "Bearer");
      case TOO_MANY, UNAVAILABLE -> Map.of("Content-Type", TYPE, "Retry-After", "1");
      default -> Map.of("Content-Type", TYPE);
    };
  }

  private static String json(int status, String detail, List<Problem> errors) {
    return Json.write(
        new Details(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, errors));
  }
}
