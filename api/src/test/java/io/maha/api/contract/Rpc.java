package io.maha.api.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Descriptors;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.util.JsonFormat;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.okhttp.OkHttpChannelBuilder;
import io.grpc.protobuf.ProtoUtils;
import io.maha.api.v1.Run;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Calls any RPC by its name, with messages in JSON, as grpcurl does. */
final class Rpc implements AutoCloseable {
  /** How a call has ended, and what it had sent by then. */
  record Outcome(Status status, Metadata trailers, List<JsonNode> messages) {
    List<JsonNode> all() {
      if (!status.isOk()) {
        throw status.asRuntimeException();
      }
      return messages;
    }

    JsonNode last() {
      return all().get(messages.size() - 1);
    }
  }

  static final List<Descriptors.MethodDescriptor> METHODS =
      Run.getDescriptor().getFile().getServices().stream()
          .flatMap(service -> service.getMethods().stream())
          .toList();

  private final ManagedChannel channel;

  Rpc(URI url) {
    channel =
        OkHttpChannelBuilder.forAddress(
                url.getHost(), url.getPort(), InsecureChannelCredentials.create())
            .build();
  }

  /** Fields that a request does not have are left out. */
  Outcome call(Rest holder, String name, String... requests) throws IOException {
    Descriptors.MethodDescriptor method =
        METHODS.stream().filter(one -> one.getName().equals(name)).findAny().orElseThrow();
    ClientCall<DynamicMessage, DynamicMessage> call =
        channel.newCall(
            MethodDescriptor.newBuilder(
                    marshaller(method.getInputType()), marshaller(method.getOutputType()))
                .setType(MethodDescriptor.MethodType.UNKNOWN)
                .setFullMethodName(method.getService().getFullName() + "/" + name)
                .build(),
            CallOptions.DEFAULT.withDeadlineAfter(Rest.PATIENCE.toSeconds(), TimeUnit.SECONDS));
    Metadata headers = new Metadata();
    if (!holder.token().isEmpty()) {
      headers.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER),
          "Bearer " + holder.token());
    }
    Collector collector = new Collector();
    call.start(collector, headers);
    call.request(Integer.MAX_VALUE);
    for (String request : requests) {
      DynamicMessage.Builder message = DynamicMessage.newBuilder(method.getInputType());
      JsonFormat.parser().ignoringUnknownFields().merge(request, message);
      call.sendMessage(message.build());
    }
    call.halfClose();
    return collector.outcome.join();
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }

  private static MethodDescriptor.Marshaller<DynamicMessage> marshaller(
      Descriptors.Descriptor type) {
    return ProtoUtils.marshaller(DynamicMessage.getDefaultInstance(type));
  }

  private static final class Collector extends ClientCall.Listener<DynamicMessage> {
    final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    private final List<JsonNode> messages = new ArrayList<>();

    @Override
    public void onMessage(DynamicMessage message) {
      try {
        messages.add(Answer.parse(JsonFormat.printer().print(message)));
      } catch (IOException e) {
        outcome.completeExceptionally(e);
      }
    }

    @Override
    public void onClose(Status status, Metadata trailers) {
      outcome.complete(new Outcome(status, trailers, messages));
    }
  }
}
