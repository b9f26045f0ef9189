package io.maha.runtime.peu;

import io.maha.runtime.Traffic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The latest warnings of a PEU, from any thread. */
final class Warnings implements Consumer<String> {
  private static final int KEPT = 10;

  private final Consumer<String> log;
  private final Deque<String> latest = new ArrayDeque<>();
  private int count;

  Warnings(Consumer<String> log) {
    this.log = log;
  }

  @Override
  public synchronized void accept(String message) {
    log.accept("warning: " + message);
    count++;
    latest.addLast(message);
    if (latest.size() > KEPT) {
      latest.removeFirst();
    }
  }

  synchronized RunProgress addedTo(
      boolean running,
      long firstStep,
      long step,
      long entities,
      Traffic traffic,
      OptionalLong checkpointStep) {
    return new RunProgress(
        running, firstStep, step, entities, traffic, checkpointStep, List.copyOf(latest), count);
  }
}
