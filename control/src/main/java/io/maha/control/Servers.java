package io.maha.control;

import io.grpc.Server;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** What the gRPC servers share. */
final class Servers {
  private Servers() {}

  /** Lets calls under way finish, for a while. */
  static void stop(Server server, Duration patience) {
    try {
      server.shutdown().awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    server.shutdownNow();
  }
}
