package io.maha.cli;

import java.util.concurrent.CountDownLatch;
import java.util.function.IntSupplier;

/** Holds back the JVM's exit after Ctrl-C or SIGTERM until a run has been saved and tidied up. */
final class Interruption {
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean deferring;
  private static volatile boolean requested;

  private Interruption() {}

  /** Runs the command and exits: with its code, or with the JVM's 128 + N after signal N. */
  static void exit(IntSupplier command) {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::onShutdown, "interruption"));
    int code;
    try {
      code = command.getAsInt();
    } finally {
      deferring = false;
      FINISHED.countDown();
    }
    if (!requested) {
      System.exit(code);
    }
  }

  /** From now on the command watches {@link #isRequested()}, and ends by itself in bounded time. */
  static void defer() {
    deferring = true;
  }

  static boolean isRequested() {
    return requested;
  }

  private static void onShutdown() {
    requested = true;
    try {
      if (deferring) {
        FINISHED.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
