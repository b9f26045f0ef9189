package io.maha.api.runs;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.api.tenants.Caller;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;

class WatchTest implements Watch.Sink {
  private final List<String> seen = new ArrayList<>();
  private final CompletableFuture<Boolean> room = new CompletableFuture<>();
  private final Watch watch =
      new Watch(new Caller("ada", false, () -> true), Runnable::run, unused -> {});

  @Override
  public CompletionStage<?> send(Watch.Event event) {
    seen.add(event.run().phase().label() + " " + event.run().step());
    return room;
  }

  @Override
  public void close() {
    seen.add("closed");
  }

  @Test
  void aSlowWatcherHoldsNobodyUpAndMissesOnlyProgress() {
    watch.start(this);
    offer(Phase.PENDING, 0, true);
    offer(Phase.RUNNING, 1, true);
    for (int step = 2; step < 10_000; step++) {
      offer(Phase.RUNNING, step, false);
    }
    offer(Phase.COMPLETE, 10_000, true);
    assertThat(seen).containsExactly("Pending 0");

    room.complete(true);
    assertThat(seen).containsExactly("Pending 0", "Running 1", "Complete 10000", "closed");
  }

  @Test
  void aWatcherThatHasGoneIsSentNoMore() {
    watch.start(this);
    offer(Phase.PENDING, 0, true);
    room.completeExceptionally(new IllegalStateException("gone"));
    offer(Phase.RUNNING, 1, true);
    assertThat(seen).containsExactly("Pending 0", "closed");
  }

  private void offer(Phase phase, long step, boolean lasting) {
    Run run =
        new Run(
            "",
            "",
            "",
            phase,
            "",
            "",
            1,
            1,
            0,
            step,
            0,
            0,
            0,
            0,
            0,
            0,
            null,
            Instant.EPOCH,
            null,
            null,
            step);
    watch.offer(new Watch.Event(run, "", lasting));
  }
}
