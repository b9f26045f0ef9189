package io.maha.benchmarks.kernels;

import io.maha.model.Blob;
import io.maha.model.World;
import io.maha.runtime.codec.Copier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The two ways in which an entity is copied, on one of the example's size. */
@State(Scope.Thread)
public class StateKernels {
  @SuppressWarnings("UnusedVariable") // The fields are there to be copied.
  private static final class Host {
    final Blob padding = Blob.zeros(100);
    long heard;
    double goalX;
    double goalY;
    double speed;
  }

  private final Copier copier = new Copier(World::withoutSpace);
  private final Host host = new Host();

  /** As Time Warp does. */
  @Benchmark
  public Object save() {
    return copier.snapshotOfEntity(host);
  }

  /** Through bytes and back, as a migration does. */
  @Benchmark
  public Object travel() {
    return copier.copy(host);
  }
}
