package io.maha.runtime.load;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * The loads of all LPs, by epoch. One instance serves all the LP threads of a PEU, and no call may
 * block them.
 *
 * <p>Epochs rise by one, from any number. Every LP publishes an epoch and asks for it at once, then
 * waits for the answer an epoch later. So once epoch e is whole, nobody needs e - 1 any more.
 */
public interface LoadMap extends AutoCloseable {
  void publish(long epoch, int lp, Load load);

  /**
   * Completes with every LP's load, in LP order, once all have published this epoch. It completes
   * exceptionally if the map is lost or does not start in time.
   */
  CompletableFuture<List<Load>> loads(long epoch);

  @Override
  void close();
}
