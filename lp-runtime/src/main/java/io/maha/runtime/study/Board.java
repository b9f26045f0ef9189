package io.maha.runtime.study;

import io.maha.runtime.RunFailure;
import io.maha.runtime.load.SharedMap;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * How PEU 0 tells the others what to run in each slot. A slot holds one run at a time, and a run
 * cannot end without its PEUs, so none of them can miss a notice that concerns it.
 */
public final class Board {
  /** In place of a run: the slot has no more work. */
  public static final int FINISHED = -1;

  /** In place of a run: the study stops before its end. */
  public static final int STOPPED = -2;

  /** Runs take the key spaces from 0 up. */
  private static final int CAPACITIES = -1;

  private static final int SLOTS = -2;
  private static final long FIRST_PAUSE_NANOS = 500_000;
  private static final long LONGEST_PAUSE_NANOS = 20_000_000;

  private final SharedMap map;
  private final BooleanSupplier givenUp;

  /** Every wait ends early, and empty, once {@code givenUp} is true. */
  public Board(SharedMap map, BooleanSupplier givenUp) {
    this.map = map;
    this.givenUp = givenUp;
  }

  /** The number of slots that every PEU has room for. */
  public OptionalInt agree(int peu, int peus, int capacity, Duration timeout) {
    if (await(() -> map.isSettled() ? OptionalLong.of(0) : OptionalLong.empty()).isEmpty()) {
      return OptionalInt.empty();
    }
    map.put(SharedMap.key(CAPACITIES, peu), capacity);
    long deadline = System.nanoTime() + timeout.toNanos();
    int least = capacity;
    for (int other = 0; other < peus; other++) {
      int awaited = other;
      OptionalLong offered =
          await(
              () -> {
                if (System.nanoTime() - deadline > 0) {
                  throw new RunFailure(
                      RunFailure.Kind.PEER_LOST,
                      "PEU " + awaited + " did not join within " + timeout.toSeconds() + " s");
                }
                return map.get(SharedMap.key(CAPACITIES, awaited));
              });
      if (offered.isEmpty()) {
        return OptionalInt.empty();
      }
      least = Math.min(least, (int) offered.getAsLong());
    }
    return OptionalInt.of(least);
  }

  public void post(int slot, int run) {
    map.put(SharedMap.key(SLOTS, slot), run);
  }

  /** The slot's next notice after this run, which is {@link #STOPPED} if the wait is given up. */
  public int next(int slot, OptionalInt previous) {
    return (int)
        await(
                () ->
                    map.get(SharedMap.key(SLOTS, slot)).stream()
                        .filter(run -> previous.isEmpty() || run != previous.getAsInt())
                        .findAny())
            .orElse(STOPPED);
  }

  private OptionalLong await(Supplier<OptionalLong> source) {
    for (long pause = FIRST_PAUSE_NANOS;
        !givenUp.getAsBoolean();
        pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS)) {
      OptionalLong value = source.get();
      if (value.isPresent()) {
        return value;
      }
      LockSupport.parkNanos(pause);
    }
    return OptionalLong.empty();
  }
}
