package io.maha.cli;

import io.maha.cli.local.Supervisor;
import io.maha.runtime.peu.RunProgress;
import io.maha.spec.validation.ValidRun;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Shows a run on standard error: as one line that changes on a terminal, and as a log elsewhere.
 */
final class Progress implements Supervisor.Observer {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final long FIRST_LINE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long LOG_PERIOD_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** The pace changes as the JIT compiler and the heuristic do their work, so old samples go. */
  private static final long PACE_WINDOW_NANOS = TimeUnit.SECONDS.toNanos(20);

  private record Sample(long nanos, long step) {}

  private final PrintWriter err;
  private final boolean interactive;
  private final LongSupplier nanoClock;
  private final Deque<Sample> samples = new ArrayDeque<>();
  private long steps;
  private long nextLogLine;
  private boolean lineShown;

  Progress(PrintWriter err, boolean interactive, LongSupplier nanoClock) {
    this.err = err;
    this.interactive = interactive;
    this.nanoClock = nanoClock;
  }

  void begin(ValidRun run) {
    steps = run.totalSteps();
    nextLogLine = nanoClock.getAsLong() + FIRST_LINE_NANOS;
    notice("Running " + Summary.plan(run));
  }

  @Override
  public void notice(String message) {
    clear();
    err.println(Terminal.plain(message));
    err.flush();
  }

  @Override
  public void progressed(RunProgress progress) {
    long now = nanoClock.getAsLong();
    if (progress.step() == progress.firstStep()) {
      samples.clear();
      if (interactive) {
        redraw("starting");
      }
      return;
    }
    if (samples.isEmpty() || samples.getLast().step() != progress.step()) {
      samples.addLast(new Sample(now, progress.step()));
    }
    while (samples.size() > 2 && now - samples.getFirst().nanos() > PACE_WINDOW_NANOS) {
      samples.removeFirst();
    }
    if (interactive) {
      redraw(line(progress));
    } else if (now - nextLogLine >= 0 && samples.size() > 1) {
      nextLogLine = now + LOG_PERIOD_NANOS;
      notice(line(progress));
    }
  }

  /** Takes the changing line off the terminal. */
  void clear() {
    if (lineShown) {
      err.print(ERASE_LINE);
      err.flush();
      lineShown = false;
    }
  }

  private void redraw(String line) {
    // Wrapping is off for the line, or a narrow terminal would fill with copies of its start.
    err.print(ERASE_LINE + "\u001b[?7l" + line + "\u001b[?7h");
    err.flush();
    lineShown = true;
  }

  private String line(RunProgress progress) {
    String line =
        "step "
            + Terminal.count(progress.step())
            + "/"
            + Terminal.count(steps)
            + "  LCR "
            + Terminal.decimal(progress.traffic().lcr(), 3)
            + "  migrations "
            + Terminal.count(progress.traffic().migrations());
    Sample first = samples.getFirst();
    Sample last = samples.getLast();
    if (last.step() <= first.step()) {
      return line;
    }
    double secondsPerStep =
        (last.nanos() - first.nanos()) / 1e9 / (double) (last.step() - first.step());
    return line
        + "  "
        + Terminal.duration(Math.round(secondsPerStep * (double) (steps - last.step())))
        + " left";
  }
}
