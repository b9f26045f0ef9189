package io.maha.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimesheetTest {
  private static final long SECOND = 1_000_000_000;

  @Test
  void countsNeitherPausesNorWhatFollowsTheLastStep() {
    Timesheet timesheet = new Timesheet(-10 * SECOND);
    timesheet.ran(-9 * SECOND, -7 * SECOND);
    timesheet.ran(-4 * SECOND, -2 * SECOND);
    timesheet.ran(SECOND, 3 * SECOND);

    assertThat(timesheet.secondsWithin(0.5)).isZero();
    assertThat(timesheet.secondsWithin(5)).isEqualTo(2);
    assertThat(timesheet.secondsWithin(6.5)).isEqualTo(2.5);
    assertThat(timesheet.secondsWithin(100)).isEqualTo(6);
  }
}
