package io.maha.model;

/** A metric that counts. Declare it as a field of the {@link Model}, which gives it its name. */
public final class Counter {
  private long count;

  public void increment() {
    count++;
  }

  public void add(long amount) {
    count += amount;
  }

  /** For the engine and for unit tests: returns what was counted since the last call. */
  public long drain() {
    long drained = count;
    count = 0;
    return drained;
  }
}
