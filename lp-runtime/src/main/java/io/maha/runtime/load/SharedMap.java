package io.maha.runtime.load;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import io.maha.runtime.RunFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;

/**
 * This PEU's end of the one Hazelcast map of an attempt. Its users keep apart by key spaces. Any
 * thread may use it.
 */
public final class SharedMap implements AutoCloseable {
  static final String NAME = "loads";

  private final HazelcastSettings settings;
  private final CompletableFuture<HazelcastInstance> node = new CompletableFuture<>();
  private final Thread starter = new Thread(this::startNode, "hazelcast-start");

  private SharedMap(HazelcastSettings settings) {
    this.settings = settings;
  }

  /** Returns at once, and starts Hazelcast in the background. */
  public static SharedMap start(HazelcastSettings settings) {
    SharedMap map = new SharedMap(settings);
    map.starter.setDaemon(true);
    map.starter.start();
    return map;
  }

  public static long key(int space, int index) {
    return ((long) space << Integer.SIZE) | index;
  }

  /** Whether Hazelcast has started, or failed to. Until then the other calls wait. */
  public boolean isSettled() {
    return node.isDone();
  }

  /** Throws a {@link RunFailure} if the map is lost. */
  public void put(long key, long value) {
    call(
        map -> {
          map.set(key, ByteBuffer.allocate(Long.BYTES).putLong(value).array());
          return value;
        });
  }

  /** Throws a {@link RunFailure} if the map is lost. */
  public OptionalLong get(long key) {
    return call(
        map -> {
          byte[] value = map.get(key);
          return value == null
              ? OptionalLong.empty()
              : OptionalLong.of(ByteBuffer.wrap(value).getLong());
        });
  }

  @Override
  public void close() {
    starter.interrupt();
    var unused = node.thenAccept(started -> started.getLifecycleService().terminate());
  }

  HazelcastSettings settings() {
    return settings;
  }

  IMap<Long, byte[]> await() throws InterruptedException {
    try {
      return node.get().getMap(NAME);
    } catch (ExecutionException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  RunFailure failure(Throwable cause) {
    if (cause instanceof RunFailure failure) {
      return failure;
    }
    String reason = String.valueOf(cause).replace(settings.clusterName(), "...");
    return new RunFailure(
        cause instanceof OutOfMemoryError
            ? RunFailure.Kind.OUT_OF_MEMORY
            : RunFailure.Kind.INFRASTRUCTURE,
        "the load map at " + settings.host() + ":" + settings.port() + " failed: " + reason,
        cause);
  }

  private <T> T call(Function<IMap<Long, byte[]>, T> operation) {
    try {
      return operation.apply(await());
    } catch (InterruptedException | RuntimeException e) {
      throw failure(e);
    }
  }

  private void startNode() {
    try {
      node.complete(HazelcastNodes.start(settings));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      node.completeExceptionally(e);
    }
  }
}
