package io.maha.control;

import io.grpc.InsecureServerCredentials;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.okhttp.OkHttpServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.maha.control.federation.v1.Callback;
import io.maha.control.federation.v1.FederationGrpc;
import io.maha.control.federation.v1.Request;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.Function;

/** The port for outside federates. It asks for no token, so it is only ever on loopback. */
public final class FederationServer implements AutoCloseable {
  private static final int MAX_REQUEST_BYTES = 64 << 10;
  private static final Duration LINGER = Duration.ofSeconds(5);

  /** What a federate asks, one call at a time. */
  public interface Session {
    void request(Request request);

    /** The reason is empty if the federate left in good order. */
    void leave(String reason);
  }

  /** The way back to a federate. Any thread may call it, and it ignores calls once it is closed. */
  public static final class Connection {
    private final ServerCallStreamObserver<Callback> stream;
    private boolean closed;

    private Connection(ServerCallStreamObserver<Callback> stream) {
      this.stream = stream;
      // Without a handler, writing to a cancelled stream would throw.
      stream.setOnCancelHandler(() -> {});
    }

    public synchronized void send(Callback callback) {
      if (!closed) {
        stream.onNext(callback);
      }
    }

    public boolean isReady() {
      return stream.isReady();
    }

    /** With no reason, the stream ends well. */
    public synchronized void close(String reason) {
      if (closed) {
        return;
      }
      closed = true;
      if (reason.isEmpty()) {
        stream.onCompleted();
      } else {
        stream.onError(Status.ABORTED.withDescription(reason).asException());
      }
    }
  }

  private final Server server;

  /** Starts listening. */
  public FederationServer(int port, Function<Connection, Session> sessions) throws IOException {
    server =
        OkHttpServerBuilder.forPort(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), port),
                InsecureServerCredentials.create())
            .maxInboundMessageSize(MAX_REQUEST_BYTES)
            .addService(new Service(sessions))
            .build()
            .start();
  }

  /** Gives federates a moment to read their last messages. */
  @Override
  public void close() {
    Servers.stop(server, LINGER);
  }

  private static final class Service extends FederationGrpc.FederationImplBase {
    private final Function<Connection, Session> sessions;

    Service(Function<Connection, Session> sessions) {
      this.sessions = sessions;
    }

    @Override
    public StreamObserver<Request> session(StreamObserver<Callback> callbacks) {
      Session session =
          sessions.apply(new Connection((ServerCallStreamObserver<Callback>) callbacks));
      return new StreamObserver<>() {
        @Override
        public void onNext(Request request) {
          session.request(request);
        }

        @Override
        public void onError(Throwable cause) {
          session.leave("its connection broke");
        }

        @Override
        public void onCompleted() {
          session.leave("");
        }
      };
    }
  }
}
