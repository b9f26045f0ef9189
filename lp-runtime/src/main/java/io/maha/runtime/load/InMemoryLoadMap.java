package io.maha.runtime.load;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** The load map of a run whose LPs share one process. */
public final class InMemoryLoadMap implements LoadMap {
  private static final class Epoch {
    final NavigableMap<Integer, Load> loads = new TreeMap<>();
    final CompletableFuture<List<Load>> whole = new CompletableFuture<>();
  }

  private final int lps;
  private final NavigableMap<Long, Epoch> epochs = new TreeMap<>();

  public InMemoryLoadMap(int lps) {
    this.lps = lps;
  }

  @Override
  public synchronized void publish(long epoch, int lp, Load load) {
    Epoch current = epoch(epoch);
    current.loads.put(lp, load);
    if (current.loads.size() == lps) {
      current.whole.complete(List.copyOf(current.loads.values()));
      epochs.headMap(epoch).clear();
    }
  }

  @Override
  public synchronized CompletableFuture<List<Load>> loads(long epoch) {
    return epoch(epoch).whole;
  }

  private Epoch epoch(long epoch) {
    return epochs.computeIfAbsent(epoch, unused -> new Epoch());
  }

  @Override
  public void close() {}
}
