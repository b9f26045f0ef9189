package io.maha.benchmarks.kernels;

import io.maha.model.Entity;
import io.maha.model.World;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.messaging.SendOrder;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.space.Space;
import io.maha.runtime.space.SpatialIndex;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One step of the example: 10,000 hosts, of which every other broadcasts. */
@State(Scope.Thread)
public class StepKernels {
  private static final int HOSTS = 10_000;
  private static final int BROADCASTS = HOSTS / 2;
  private static final double SIDE = 10_000;
  private static final double RANGE = 250;

  private record Idle() implements Entity<String> {}

  private final Sends sends = new Sends();
  private final SpatialIndex index;
  private final SendOrder order;

  public StepKernels() {
    World world = World.torus(SIDE, SIDE).withRange(RANGE).populate(HOSTS, id -> new Idle());
    Residents residents = new Residents();
    SplittableRandom random = new SplittableRandom(1);
    for (int id = 0; id < HOSTS; id++) {
      residents.add(id, random.nextDouble(SIDE), random.nextDouble(SIDE), 1, new Idle());
    }
    index = new SpatialIndex(world, residents, ProximitySettings.DEFAULTS);
    index.build(RANGE);
    index.reorderResidents();
    long range = Double.doubleToRawLongBits(RANGE);
    for (int slot = 0; slot < HOSTS; slot += HOSTS / BROADCASTS) {
      long id = residents.id(slot);
      sends.add(Sends.BROADCAST, id, slot, 0, 0, residents.x(slot), residents.y(slot), range, "");
    }
    sends.locateSenders(index);
    order = new SendOrder(Space.of(world));
    order.sort(sends);
  }

  @Benchmark
  @OperationsPerInvocation(HOSTS)
  public SpatialIndex indexHost() {
    index.build(RANGE);
    return index;
  }

  @Benchmark
  @OperationsPerInvocation(BROADCASTS)
  public int sortSend() {
    return order.sort(sends);
  }

  @Benchmark
  @OperationsPerInvocation(BROADCASTS)
  public int findReceivers() {
    int found = 0;
    for (int place = 0; place < BROADCASTS; place++) {
      int send = order.at(place);
      found +=
          index.receivers(
              sends.sender(send), sends.senderPoint(send), sends.x(send), sends.y(send), RANGE);
    }
    return found;
  }
}
