package io.maha.runtime.peu;

import io.maha.control.FederationServer;
import io.maha.control.federation.v1.Callback;
import io.maha.control.federation.v1.Granted;
import io.maha.control.federation.v1.Joined;
import io.maha.control.federation.v1.Notice;
import io.maha.control.federation.v1.Request;
import io.maha.control.federation.v1.Subscribe;
import io.maha.model.Publication;
import io.maha.runtime.federation.Ambassador;
import io.maha.runtime.federation.Federate;
import io.maha.runtime.federation.Federation;
import io.maha.runtime.federation.Region;
import io.maha.runtime.federation.Stamped;
import org.jspecify.annotations.Nullable;

/** Translates between one federate's connection and the {@link Federation}. */
final class FederateSession implements FederationServer.Session, Ambassador {
  private final Federation federation;
  private final FederationServer.Connection connection;
  private @Nullable Federate federate;

  FederateSession(Federation federation, FederationServer.Connection connection) {
    this.federation = federation;
    this.connection = connection;
  }

  @Override
  public void request(Request request) {
    try {
      if (federate != null) {
        serve(federate, request);
      } else if (request.hasJoin()) {
        federate =
            federation.join(request.getJoin().getName(), request.getJoin().getLookahead(), this);
      } else {
        throw new IllegalArgumentException("the first request must be to join");
      }
    } catch (IllegalArgumentException e) {
      leave(String.valueOf(e.getMessage()));
    }
  }

  private void serve(Federate member, Request request) {
    switch (request.getKindCase()) {
      case PUBLISH -> federation.publish(member, request.getPublish());
      case SUBSCRIBE ->
          federation.subscribe(
              member, request.getSubscribe().getClassName(), regionOf(request.getSubscribe()));
      case UNSUBSCRIBE -> federation.unsubscribe(member, request.getUnsubscribe());
      case SEND ->
          federation.send(member, request.getSend().getTime(), contentOf(request.getSend()));
      case ADVANCE_TO -> federation.requestAdvance(member, request.getAdvanceTo());
      case RESIGN -> leave("");
      case JOIN, KIND_NOT_SET ->
          throw new IllegalArgumentException("the request is empty, or a second one to join");
    }
  }

  private static Region regionOf(Subscribe subscribe) {
    var box = subscribe.getRegion();
    return subscribe.hasRegion()
        ? new Region(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
        : Region.EVERYWHERE;
  }

  private static Publication contentOf(Notice notice) {
    if (!Double.isFinite(notice.getX()) || !Double.isFinite(notice.getY())) {
      throw new IllegalArgumentException("x and y must be finite");
    }
    return new Publication(
        notice.getClassName(),
        notice.getObject(),
        notice.getX(),
        notice.getY(),
        notice.getValuesMap());
  }

  @Override
  public void leave(String reason) {
    if (federate != null) {
      federation.dismiss(federate, reason);
    }
    connection.close(reason);
  }

  @Override
  public void joined(double time, double endTime) {
    connection.send(
        Callback.newBuilder()
            .setJoined(Joined.newBuilder().setTime(time).setEndTime(endTime))
            .build());
  }

  @Override
  public void deliver(Stamped message) {
    Publication content = message.publication();
    Notice.Builder notice =
        Notice.newBuilder()
            .setTime(message.time())
            .setClassName(content.className())
            .setObject(content.object())
            .setX(content.x())
            .setY(content.y())
            .putAllValues(content.values());
    if (message.federate().isEmpty()) {
      notice.setEntity(message.sender());
    } else {
      notice.setFederate(message.federate());
    }
    connection.send(Callback.newBuilder().setNotice(notice).build());
  }

  @Override
  public void grant(double time) {
    connection.send(Callback.newBuilder().setGranted(Granted.newBuilder().setTime(time)).build());
  }

  @Override
  public void dismissed(String reason) {
    connection.close(reason);
  }

  @Override
  public boolean isReady() {
    return connection.isReady();
  }
}
