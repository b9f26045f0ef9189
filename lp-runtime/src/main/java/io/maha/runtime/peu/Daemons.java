package io.maha.runtime.peu;

/** Threads that never keep a PEU's process alive. */
final class Daemons {
  private Daemons() {}

  static void start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }
}
