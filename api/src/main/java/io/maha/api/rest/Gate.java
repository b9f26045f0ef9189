package io.maha.api.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.api.backend.Backend;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Authenticator;
import io.maha.api.tenants.Caller;
import io.maha.api.tenants.RateLimit;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stands before every route and RPC, and lets through only what is listed or has a token. */
@Singleton
final class Gate {
  private static final int FIRST = 1000;
  private static final Pattern OPEN =
      Pattern.compile(
          "/|/assets/[\\w.-]+|/q/health(/live|/ready|/started)?|/grpc\\.health\\.v1\\.Health/(Check|Watch)");
  private static final Pattern FOR_PEUS = Pattern.compile("/peu/v1/runs/([0-9a-f]{16})");
  private static final String CALLER = Caller.class.getName();

  private final Authenticator authenticator;
  private final RateLimit rateLimit;
  private final Backend backend;

  Gate(Authenticator authenticator, RateLimit rateLimit, Backend backend) {
    this.authenticator = authenticator;
    this.rateLimit = rateLimit;
    this.backend = backend;
  }

  /** Who has sent a request. */
  static Caller callerOf(RoutingContext request) {
    return Objects.requireNonNull(request.get(CALLER));
  }

  void install(@Observes Filters filters) {
    filters.register(this::handle, FIRST);
  }

  /** Vert.x fails some requests before any filter, and Quarkus would log them as its own faults. */
  void catchUnroutable(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).failureHandler(Gate::refuseIfUnroutable);
  }

  private static void refuseIfUnroutable(RoutingContext failed) {
    HttpServerRequest request = failed.request();
    if (!Objects.requireNonNullElse(request.path(), "").startsWith("/")) {
      refuse(failed, Refusal.malformed("URL", "must have a path that starts with /"));
    } else if (failed.statusCode() == 400 && request.authority() == null) {
      refuse(failed, Refusal.malformed("Host", "must name a host, with or without a port"));
    } else {
      failed.next();
    }
  }

  private void handle(RoutingContext request) {
    forbidSniffing(request);
    String authorization = request.request().getHeader("Authorization");
    try {
      String path = pathOf(request);
      Matcher peu = FOR_PEUS.matcher(path);
      if (OPEN.matcher(path).matches()
          || (peu.matches() && backend.isFromPeu(peu.group(1), authorization))) {
        request.next();
      } else if (path.startsWith("/peu")) {
        throw new Refusal(Refusal.Kind.UNAUTHENTICATED, "this path is for a run's PEUs");
      } else if (authenticator.mayBlock(authorization)) {
        request.request().pause();
        Future<Caller> caller = request.vertx().executeBlocking(() -> admit(authorization), false);
        caller.onComplete(
            found -> request.put(CALLER, found).next(), failure -> refuse(request, failure));
      } else {
        request.put(CALLER, admit(authorization)).next();
      }
    } catch (Refusal refusal) {
      refuse(request, refusal);
    }
  }

  /** Answers quote users' text, which a browser must not take for a page. */
  private static void forbidSniffing(RoutingContext request) {
    request.response().putHeader("X-Content-Type-Options", "nosniff");
  }

  private Caller admit(@Nullable String authorization) {
    Caller caller = authenticator.authenticate(authorization);
    rateLimit.count(caller);
    return caller;
  }

  /** Parses the whole URL, so that a bad one is a problem here and not a fault later on. */
  private static String pathOf(RoutingContext request) {
    try {
      new URI(request.request().uri());
      request.request().params();
      return request.normalizedPath();
    } catch (URISyntaxException e) {
      throw Refusal.malformed(
          "URL", "is not well formed at character " + (e.getIndex() + 1) + ": " + e.getReason());
    } catch (IllegalArgumentException e) {
      throw Refusal.malformed("URL", "has a malformed escape");
    }
  }

  private static void refuse(RoutingContext request, Throwable cause) {
    Refusal refusal = Refusal.from(cause);
    HttpServerResponse response = request.response();
    forbidSniffing(request);
    request.request().resume();
    if (Objects.requireNonNullElse(request.request().getHeader("Content-Type"), "")
        .startsWith("application/grpc")) {
      response
          .putHeader("Content-Type", "application/grpc")
          .putHeader("grpc-status", Integer.toString(refusal.kind().grpcCode))
          .putHeader("grpc-message", URLEncoder.encode(refusal.detail(), UTF_8).replace('+', ' '))
          .end();
    } else {
      Problems.headers(refusal).forEach(response::putHeader);
      response.setStatusCode(refusal.kind().httpStatus).end(Problems.json(refusal));
    }
  }
}
