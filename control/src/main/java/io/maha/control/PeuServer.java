package io.maha.control;

import io.grpc.InsecureServerCredentials;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.okhttp.OkHttpServerBuilder;
import io.grpc.stub.StreamObserver;
import io.maha.control.v1.PeuControlGrpc;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Target;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A PEU's control port. It answers only callers that have the run's secret. */
public final class PeuServer implements AutoCloseable {
  static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  private static final int MAX_REQUEST_BYTES = 4096;

  /** The PEU behind the port. Any thread may call it, and no call may block. */
  public interface Controlled {
    PeuStatus status();

    void stop();

    void release();
  }

  private final Server server;

  /** Starts listening. */
  public PeuServer(InetSocketAddress address, String runSecret, Controlled peu) throws IOException {
    server =
        OkHttpServerBuilder.forPort(address, InsecureServerCredentials.create())
            .maxInboundMessageSize(MAX_REQUEST_BYTES)
            .maxConnectionIdle(1, TimeUnit.MINUTES)
            .directExecutor()
            .addService(new Service(peu))
            .intercept(new Guard(runSecret))
            .build()
            .start();
  }

  public int port() {
    return server.getPort();
  }

  /** Lets calls under way finish, so that a release gets its answer. */
  @Override
  public void close() {
    Servers.stop(server, Duration.ofMillis(500));
  }

  private record Guard(String runSecret) implements ServerInterceptor {
    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
        ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
      if (Bearer.matches(headers.get(AUTHORIZATION), runSecret)) {
        return next.startCall(call, headers);
      }
      call.close(Status.UNAUTHENTICATED.withDescription("not this run's secret"), new Metadata());
      return new ServerCall.Listener<>() {};
    }
  }

  private static final class Service extends PeuControlGrpc.PeuControlImplBase {
    private final Controlled peu;

    Service(Controlled peu) {
      this.peu = peu;
    }

    @Override
    public void getStatus(Target target, StreamObserver<PeuStatus> answer) {
      serve(target, answer, () -> {});
    }

    @Override
    public void stop(Target target, StreamObserver<PeuStatus> answer) {
      serve(target, answer, peu::stop);
    }

    @Override
    public void release(Target target, StreamObserver<PeuStatus> answer) {
      serve(target, answer, peu::release);
    }

    private void serve(Target target, StreamObserver<PeuStatus> answer, Runnable action) {
      int attempt = peu.status().getAttempt();
      if (target.getAttempt() != attempt) {
        String reason = "this PEU belongs to attempt " + attempt;
        answer.onError(Status.FAILED_PRECONDITION.withDescription(reason).asException());
        return;
      }
      action.run();
      answer.onNext(peu.status());
      answer.onCompleted();
    }
  }
}
