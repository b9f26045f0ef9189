package io.maha.api.rest;

import io.maha.api.runs.Runs;
import io.maha.api.runs.Watch;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Following a run by server-sent events, whose ids are its versions. */
@Path("/api/v1")
public final class EventRoutes {
  private final Runs runs;

  EventRoutes(Runs runs) {
    this.runs = runs;
  }

  @GET
  @Path("runs/{id}/events")
  @Produces(MediaType.SERVER_SENT_EVENTS)
  @Blocking
  public Multi<OutboundSseEvent> watch(
      RoutingContext request,
      @RestPath String id,
      @RestHeader("Last-Event-ID") @Nullable String lastEventId,
      @Context Sse events) {
    Watch watch =
        runs.watch(Gate.callerOf(request), id, Requests.number("Last-Event-ID", lastEventId));
    // Or nginx would hold the events back.
    request.response().putHeader("X-Accel-Buffering", "no");
    request.addEndHandler(unused -> watch.close());
    return Multi.createFrom().emitter(stream -> watch.start(new EventStream(stream, events)));
  }

  /** Quarkus subscribes once it has sent the headers, and asks for more after each write. */
  private static final class EventStream implements Watch.Sink {
    private final MultiEmitter<? super OutboundSseEvent> stream;
    private final Sse events;
    private volatile CompletableFuture<Boolean> room = new CompletableFuture<>();

    EventStream(MultiEmitter<? super OutboundSseEvent> stream, Sse events) {
      this.stream = stream;
      this.events = events;
      stream.onRequest(unused -> room.complete(true));
    }

    @Override
    public CompletionStage<?> send(Watch.Event event) {
      CompletableFuture<Boolean> next = new CompletableFuture<>();
      room = next;
      stream.emit(
          events
              .newEventBuilder()
              .id(Long.toString(event.run().version()))
              .data(event.json())
              .build());
      return next;
    }

    @Override
    public void ping() {
      if (stream.requested() > 0) {
        stream.emit(events.newEventBuilder().comment("alive").build());
      }
    }

    @Override
    public void close() {
      stream.complete();
    }
  }
}
