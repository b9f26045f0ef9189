package io.maha.control;

import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.StatusRuntimeException;
import io.grpc.okhttp.OkHttpChannelBuilder;
import io.grpc.stub.MetadataUtils;
import io.maha.control.v1.PeuControlGrpc;
import io.maha.control.v1.PeuControlGrpc.PeuControlBlockingStub;
import io.maha.control.v1.PeuStatus;
import io.maha.control.v1.Target;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/**
 * Calls one PEU of one attempt. It connects on first use and again after a failure. A call that
 * fails or passes its deadline throws an {@link IOException}. Any thread may use it.
 */
public final class PeuClient implements AutoCloseable {
  /** A result lists every LP, or every run of a study. */
  private static final int MAX_STATUS_BYTES = 64 << 20;

  private final String address;
  private final ManagedChannel channel;
  private final PeuControlBlockingStub stub;
  private final Target target;
  private final Duration deadline;

  public PeuClient(String host, int port, int attempt, String runSecret, Duration deadline) {
    this.address = host + ":" + port;
    this.target = Target.newBuilder().setAttempt(attempt).build();
    this.deadline = deadline;
    this.channel =
        OkHttpChannelBuilder.forAddress(host, port, InsecureChannelCredentials.create())
            .proxyDetector(unused -> null)
            .disableServiceConfigLookUp()
            .maxInboundMessageSize(MAX_STATUS_BYTES)
            .build();
    Metadata headers = new Metadata();
    headers.put(PeuServer.AUTHORIZATION, Bearer.header(runSecret));
    this.stub =
        PeuControlGrpc.newBlockingStub(channel)
            .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers));
  }

  public PeuStatus status() throws IOException {
    return call(PeuControlBlockingStub::getStatus);
  }

  /** Asks all PEUs to save a checkpoint and stop, and returns without waiting for that. */
  public PeuStatus stop() throws IOException {
    return call(PeuControlBlockingStub::stop);
  }

  /** Ends this PEU's process, without a checkpoint if it is still running. */
  public PeuStatus release() throws IOException {
    return call(PeuControlBlockingStub::release);
  }

  private PeuStatus call(BiFunction<PeuControlBlockingStub, Target, PeuStatus> method)
      throws IOException {
    try {
      return method.apply(stub.withDeadlineAfter(deadline.toNanos(), TimeUnit.NANOSECONDS), target);
    } catch (StatusRuntimeException e) {
      // The caller sets the pace. gRPC's own back-off would grow to minutes while a pod starts.
      channel.resetConnectBackoff();
      throw new IOException("the PEU at " + address + " gave no status: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }
}
