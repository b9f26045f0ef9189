package io.maha.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LockStepTest {
  private static final int STEPS = 200;

  private final AtomicInteger firstSteps = new AtomicInteger();
  private final AtomicInteger secondSteps = new AtomicInteger();
  private final AtomicInteger longestLead = new AtomicInteger();

  @Test
  void neitherLoopGetsMoreThanAStepAhead() {
    LockStep.run(() -> step(firstSteps, secondSteps), () -> step(secondSteps, firstSteps), STEPS);

    assertThat(firstSteps).hasValue(STEPS);
    assertThat(secondSteps).hasValue(STEPS);
    assertThat(longestLead).hasValue(1);
  }

  @Test
  void aLoopThatFailsDoesNotLeaveTheOtherWaiting() {
    Runnable failing =
        () -> {
          throw new IllegalStateException("broken");
        };

    assertThatThrownBy(() -> LockStep.run(firstSteps::incrementAndGet, failing, STEPS))
        .hasRootCauseMessage("broken");
  }

  private void step(AtomicInteger own, AtomicInteger other) {
    int othersSteps = other.get();
    longestLead.accumulateAndGet(own.incrementAndGet() - othersSteps, Math::max);
  }
}
