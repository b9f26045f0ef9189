package io.maha.runtime.load;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import io.maha.runtime.RunFailure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The load map of a run with several PEUs. One thread starts Hazelcast while the first steps run.
 * Then, for each epoch in turn, it puts one entry with this PEU's loads and reads the others'.
 *
 * <p>A PEU puts epoch e + 2 only after it has read everyone's e + 1, which they put only after they
 * had read e. So two keys for each PEU are enough, and nothing needs deleting.
 */
public final class HazelcastLoadMap implements LoadMap {
  static final String MAP_NAME = "loads";

  private static final long FIRST_PAUSE_MICROS = 500;
  private static final long LONGEST_PAUSE_MICROS = 50_000;
  private static final long CLOSE_MILLIS = 1000;

  private static final class Epoch {
    final long number;
    final NavigableMap<Integer, Load> own = new TreeMap<>();
    final CompletableFuture<List<Load>> whole = new CompletableFuture<>();

    Epoch(long number) {
      this.number = number;
    }
  }

  private final HazelcastSettings settings;
  private final BlockingQueue<Epoch> published = new LinkedBlockingQueue<>();
  private final NavigableMap<Long, Epoch> epochs = new TreeMap<>();
  private final Thread worker = new Thread(this::work, "load-map");
  private @Nullable RunFailure failure;

  private HazelcastLoadMap(HazelcastSettings settings) {
    this.settings = settings;
  }

  /** Returns at once, and starts Hazelcast in the background. */
  public static HazelcastLoadMap start(HazelcastSettings settings) {
    HazelcastLoadMap map = new HazelcastLoadMap(settings);
    map.worker.setDaemon(true);
    map.worker.start();
    return map;
  }

  @Override
  public synchronized void publish(long epoch, int lp, Load load) {
    Epoch current = epoch(epoch);
    current.own.put(lp, load);
    if (current.own.size() == settings.lpsPerPeu()) {
      published.add(current);
    }
  }

  @Override
  public synchronized CompletableFuture<List<Load>> loads(long epoch) {
    return failure == null ? epoch(epoch).whole : CompletableFuture.failedFuture(failure);
  }

  @Override
  public void close() {
    fail("it was closed", null);
    worker.interrupt();
    try {
      worker.join(CLOSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Epoch epoch(long number) {
    return epochs.computeIfAbsent(number, Epoch::new);
  }

  private void work() {
    HazelcastInstance node = null;
    try {
      node = HazelcastNodes.start(settings);
      IMap<Integer, byte[]> map = node.getMap(MAP_NAME);
      while (!hasFailed()) {
        Epoch epoch = published.take();
        map.set(key(epoch, settings.peu()), encode(epoch));
        complete(epoch, readAll(map, epoch));
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      fail(String.valueOf(e).replace(settings.clusterName(), "..."), e);
    } finally {
      if (node != null) {
        node.getLifecycleService().terminate();
      }
    }
  }

  private List<Load> readAll(IMap<Integer, byte[]> map, Epoch epoch)
      throws IOException, InterruptedException {
    Set<Integer> missing = new HashSet<>();
    for (int peu = 0; peu < settings.peus(); peu++) {
      missing.add(key(epoch, peu));
    }
    Map<Integer, ByteBuffer> entries = new HashMap<>();
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    for (long pause = FIRST_PAUSE_MICROS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MICROS)) {
      map.getAll(missing)
          .forEach(
              (key, bytes) -> {
                ByteBuffer entry = ByteBuffer.wrap(bytes);
                if (entry.getLong() == epoch.number) {
                  entries.put(key, entry);
                }
              });
      missing.removeAll(entries.keySet());
      if (missing.isEmpty()) {
        return decode(new TreeMap<>(entries).values());
      }
      if (System.nanoTime() - deadline > 0) {
        throw new IOException(
            "PEU " + Collections.min(missing) / 2 + " did not publish its load in time");
      }
      TimeUnit.MICROSECONDS.sleep(pause);
    }
  }

  private static int key(Epoch epoch, int peu) {
    return 2 * peu + (int) (epoch.number & 1);
  }

  private static byte[] encode(Epoch epoch) {
    ByteBuffer entry =
        ByteBuffer.allocate(Long.BYTES + epoch.own.size() * (Long.BYTES + Double.BYTES));
    entry.putLong(epoch.number);
    epoch.own.values().forEach(load -> entry.putLong(load.entities()).putDouble(load.speed()));
    return entry.array();
  }

  private static List<Load> decode(Iterable<ByteBuffer> entries) {
    List<Load> loads = new ArrayList<>();
    for (ByteBuffer entry : entries) {
      while (entry.hasRemaining()) {
        loads.add(new Load(entry.getLong(), entry.getDouble()));
      }
    }
    return List.copyOf(loads);
  }

  private synchronized void complete(Epoch epoch, List<Load> loads) {
    epoch.whole.complete(loads);
    epochs.headMap(epoch.number).clear();
  }

  private synchronized boolean hasFailed() {
    return failure != null;
  }

  private synchronized void fail(String reason, @Nullable Throwable cause) {
    if (failure == null) {
      RunFailure first =
          new RunFailure(
              cause instanceof OutOfMemoryError
                  ? RunFailure.Kind.OUT_OF_MEMORY
                  : RunFailure.Kind.INFRASTRUCTURE,
              "the load map at " + settings.host() + ":" + settings.port() + " failed: " + reason,
              cause);
      failure = first;
      epochs.values().forEach(epoch -> epoch.whole.completeExceptionally(first));
    }
  }
}
