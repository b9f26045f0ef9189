package io.maha.runtime.load;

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
 * The load map of a run with several PEUs. One thread waits for Hazelcast while the first steps
 * run. Then, for each epoch in turn, it puts one entry with this PEU's loads and reads the others'.
 *
 * <p>A PEU puts epoch e + 2 only after it has read everyone's e + 1, which they put only after they
 * had read e. So two keys for each PEU are enough.
 */
public final class HazelcastLoadMap implements LoadMap {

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

  private final SharedMap shared;
  private final HazelcastSettings settings;
  private final int space;
  private final int peus;
  private final int lpsPerPeu;
  private final BlockingQueue<Epoch> published = new LinkedBlockingQueue<>();
  private final NavigableMap<Long, Epoch> epochs = new TreeMap<>();
  private final Thread worker = new Thread(this::work, "load-map");
  private @Nullable RunFailure failure;

  private HazelcastLoadMap(SharedMap shared, int space, int peus, int lpsPerPeu) {
    this.shared = shared;
    this.settings = shared.settings();
    this.space = space;
    this.peus = peus;
    this.lpsPerPeu = lpsPerPeu;
  }

  /** Returns at once. Each run that uses the shared map needs a key space of its own. */
  public static HazelcastLoadMap start(SharedMap shared, int space, int peus, int lpsPerPeu) {
    HazelcastLoadMap map = new HazelcastLoadMap(shared, space, peus, lpsPerPeu);
    map.worker.setDaemon(true);
    map.worker.start();
    return map;
  }

  @Override
  public synchronized void publish(long epoch, int lp, Load load) {
    Epoch current = epoch(epoch);
    current.own.put(lp, load);
    if (current.own.size() == lpsPerPeu) {
      published.add(current);
    }
  }

  @Override
  public synchronized CompletableFuture<List<Load>> loads(long epoch) {
    return failure == null ? epoch(epoch).whole : CompletableFuture.failedFuture(failure);
  }

  @Override
  public void close() {
    fail(new IOException("it was closed"));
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
    IMap<Long, byte[]> map = null;
    try {
      map = shared.await();
      while (!hasFailed()) {
        Epoch epoch = published.take();
        map.set(key(epoch.number, settings.peu()), encode(epoch));
        complete(epoch, readAll(map, epoch));
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
    if (map != null) {
      deleteOwnEntries(map);
    }
  }

  /** The run is over by now, and a study would otherwise gather entries with each of its runs. */
  private void deleteOwnEntries(IMap<Long, byte[]> map) {
    try {
      map.removeAsync(key(0, settings.peu()));
      map.removeAsync(key(1, settings.peu()));
    } catch (RuntimeException ignored) {
      // The map is gone, and its entries with it.
    }
  }

  private List<Load> readAll(IMap<Long, byte[]> map, Epoch epoch)
      throws IOException, InterruptedException {
    Set<Long> missing = new HashSet<>();
    for (int peu = 0; peu < peus; peu++) {
      missing.add(key(epoch.number, peu));
    }
    Map<Long, ByteBuffer> entries = new HashMap<>();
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
            "PEU " + Collections.min(missing).intValue() / 2 + " did not publish its load in time");
      }
      TimeUnit.MICROSECONDS.sleep(pause);
    }
  }

  private long key(long epoch, int peu) {
    return SharedMap.key(space, 2 * peu + (int) (epoch & 1));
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

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      RunFailure first = shared.failure(cause);
      failure = first;
      epochs.values().forEach(epoch -> epoch.whole.completeExceptionally(first));
    }
  }
}
