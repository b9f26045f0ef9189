package io.maha.runtime.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.Publication;
import io.aeron.Subscription;
import io.maha.runtime.Signals;
import io.maha.runtime.engine.TestRun;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacklogTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Test
  void lastsFromAFramesWritingUntilTheDriverHasSentIt(@TempDir Path folder) {
    List<InetSocketAddress> own = TestRun.freeEndpoints(1);
    MeshSettings settings =
        new MeshSettings(0, 7, 1, own, folder.resolve("aeron"), 0, PATIENCE, PATIENCE);
    try (Driver driver = new Driver(settings, 2, new Signals())) {
      Subscription inbox = driver.client().addSubscription(Channels.listening(own.get(0)), 1);
      Publication outbox =
          driver.client().addPublication(new Channels(0, 2).sending(own.get(0), 1), 1);
      Backlog backlog = new Backlog(driver.client(), List.of(outbox));
      assertThat(backlog.exists()).isFalse();

      workUntil(driver, () -> outbox.offer(new UnsafeBuffer(new byte[100])) > 0);
      assertThat(backlog.exists()).isTrue();

      workUntil(driver, () -> inbox.poll((buffer, offset, length, header) -> {}, 1) > 0);
      assertThat(backlog.exists()).isFalse();
    }
  }

  private static void workUntil(Driver driver, BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(PATIENCE);
      driver.work();
    }
  }
}
