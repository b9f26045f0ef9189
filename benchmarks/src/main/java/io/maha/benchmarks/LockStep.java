package io.maha.benchmarks;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;

/**
 * Two bare loops with equal work, which exchange nothing but wait for each other after each step.
 * What they lose is the machine's doing, and any simulator with a barrier loses it too.
 */
public final class LockStep {
  private final Phaser barrier = new Phaser(2);
  private final int steps;

  private LockStep(int steps) {
    this.steps = steps;
  }

  /** Takes the numbers of hosts in all and of steps, and prints as maha's result would. */
  public static void main(String[] args) {
    int half = Integer.parseInt(args[0]) / 2;
    Rival first = new BareManet(half, 1);
    Rival second = new BareManet(half, 1);
    long start = System.nanoTime();
    double[] waits = run(first::step, second::step, Integer.parseInt(args[1]));
    System.out.printf(
        Locale.ROOT,
        "{\"seconds\": {\"stepping\": %f}, \"lps\": [{\"seconds\": {\"synchronization\": %f}},"
            + " {\"seconds\": {\"synchronization\": %f}}]}%n",
        (System.nanoTime() - start) / 1e9,
        waits[0],
        waits[1]);
  }

  /** Repeats each step on a thread of its own, and returns the seconds for which each waited. */
  static double[] run(Runnable first, Runnable second, int steps) {
    LockStep pair = new LockStep(steps);
    CompletableFuture<Double> secondWait =
        CompletableFuture.supplyAsync(() -> pair.stepAll(second), task -> new Thread(task).start());
    return new double[] {pair.stepAll(first), secondWait.join()};
  }

  private double stepAll(Runnable oneStep) {
    long waited = 0;
    try {
      for (int step = 0; step < steps; step++) {
        oneStep.run();
        long arrival = System.nanoTime();
        awaitOther();
        waited += System.nanoTime() - arrival;
      }
    } finally {
      // If this one fails, the other must not wait for it.
      barrier.arriveAndDeregister();
    }
    return waited / 1e9;
  }

  /** Spins, since waking from a sleep would add to the wait. */
  private void awaitOther() {
    int phase = barrier.arrive();
    while (barrier.getPhase() == phase) {
      Thread.onSpinWait();
    }
  }
}
