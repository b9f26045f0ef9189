package io.maha.api.grpc;

import com.google.protobuf.Any;
import com.google.protobuf.Empty;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.BadRequest;
import com.google.rpc.Status;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.StreamObserver;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Authenticator;
import io.maha.api.tenants.Caller;
import io.quarkus.grpc.GlobalInterceptor;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What every RPC does: finds its caller, and turns records and refusals into messages. */
@Singleton
@GlobalInterceptor
final class Calls implements ServerInterceptor {
  private static final Metadata.Key<String> HEADER =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
  private static final Context.Key<String> AUTHORIZATION = Context.key("authorization");

  private final Authenticator authenticator;

  Calls(Authenticator authenticator) {
    this.authenticator = authenticator;
  }

  @Override
  public <Q, A> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
    return Contexts.interceptCall(
        Context.current().withValue(AUTHORIZATION, headers.get(HEADER)), call, headers, next);
  }

  /** Runs the work for the caller, and ends the call if that throws. False if it did. */
  boolean serve(StreamObserver<?> call, Consumer<Caller> work) {
    try {
      work.accept(authenticator.authenticate(AUTHORIZATION.get()));
      return true;
    } catch (RuntimeException e) {
      fail(call, e);
      return false;
    }
  }

  /** Answers with the record that the work returns, as a message of this type. */
  <T extends Message> void answer(StreamObserver<T> call, T type, Function<Caller, Object> work) {
    serve(
        call,
        caller -> {
          call.onNext(message(Json.write(work.apply(caller)), type));
          call.onCompleted();
        });
  }

  void acknowledge(StreamObserver<Empty> call, Consumer<Caller> work) {
    answer(
        call,
        Empty.getDefaultInstance(),
        caller -> {
          work.accept(caller);
          return Map.of();
        });
  }

  /**
   * Goes by JSON, which fails for a field that the message lacks, so the two cannot drift apart.
   */
  @SuppressWarnings("unchecked") // A message's builder builds its own type.
  static <T extends Message> T message(String json, T type) {
    Message.Builder builder = type.newBuilderForType();
    try {
      JsonFormat.parser().merge(json, builder);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException(e);
    }
    return (T) builder.build();
  }

  static void fail(StreamObserver<?> call, Throwable cause) {
    Refusal refusal = Refusal.from(cause);
    Status.Builder status =
        Status.newBuilder().setCode(refusal.kind().grpcCode).setMessage(refusal.detail());
    if (!refusal.problems().isEmpty()) {
      BadRequest.Builder fields = BadRequest.newBuilder();
      // Trailers have little room.
      refusal.problems().stream()
          .limit(10)
          .forEach(
              problem ->
                  fields
                      .addFieldViolationsBuilder()
                      .setField(problem.field())
                      .setDescription(problem.message()));
      status.addDetails(Any.pack(fields.build()));
    }
    call.onError(StatusProto.toStatusRuntimeException(status.build()));
  }
}
