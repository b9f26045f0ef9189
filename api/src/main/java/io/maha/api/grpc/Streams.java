package io.maha.api.grpc;

import com.google.protobuf.ByteString;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.maha.api.common.Refusal;
import io.maha.api.runs.Watch;
import io.maha.api.v1.Chunk;
import io.maha.api.v1.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** Streams that go only as fast as their reader, and hold no thread while they wait for it. */
final class Streams {
  private static final int CHUNK_BYTES = 256 << 10;
  private static final Executor SHORTLY =
      CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS);

  private Streams() {}

  static void watch(Watch watch, StreamObserver<Run> observer) {
    ServerCallStreamObserver<Run> call = (ServerCallStreamObserver<Run>) observer;
    call.setOnCancelHandler(watch::close);
    watch.start(
        new Watch.Sink() {
          private volatile boolean ended;

          @Override
          public CompletionStage<?> send(Watch.Event event) {
            call.onNext(Calls.message(event.json(), Run.getDefaultInstance()));
            ended = event.run().phase().isFinal();
            CompletableFuture<Boolean> room = new CompletableFuture<>();
            whenReady(call, () -> room.complete(true));
            return room;
          }

          @Override
          public void close() {
            if (ended) {
              call.onCompleted();
            } else if (!call.isCancelled()) {
              Calls.fail(
                  call,
                  new Refusal(
                      Refusal.Kind.UNAVAILABLE, "the watch has ended before the run; resume it"));
            }
          }
        });
  }

  static void download(Path file, StreamObserver<Chunk> observer) {
    sendFrom(file, 0, (ServerCallStreamObserver<Chunk>) observer);
  }

  private static void sendFrom(Path file, long offset, ServerCallStreamObserver<Chunk> call) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(offset);
      byte[] data = in.readNBytes(CHUNK_BYTES);
      if (call.isCancelled()) {
        return;
      }
      call.onNext(Chunk.newBuilder().setData(ByteString.copyFrom(data)).build());
      if (data.length < CHUNK_BYTES) {
        call.onCompleted();
      } else {
        SHORTLY.execute(() -> whenReady(call, () -> sendFrom(file, offset + CHUNK_BYTES, call)));
      }
    } catch (IOException e) {
      Calls.fail(call, new Refusal(Refusal.Kind.CONFLICT, "the file has changed or gone"));
    }
  }

  private static void whenReady(ServerCallStreamObserver<?> call, Runnable next) {
    if (call.isReady() || call.isCancelled()) {
      next.run();
    } else {
      SHORTLY.execute(() -> whenReady(call, next));
    }
  }
}
