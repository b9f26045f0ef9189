package io.maha.runtime.peu;

import io.maha.runtime.study.Board;
import io.maha.runtime.study.Schedule;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a study. Each makes one run after another, so one run computes while another waits
 * for its peers. PEU 0 chooses the runs, and the others follow it on the {@link Board}.
 */
final class Slots {
  private static final long WATCH_MILLIS = 50;

  /** Does this PEU's part in a run, if it has one, on the slot's thread. */
  interface Maker {
    void make(int run, int slot);
  }

  private final boolean leads;
  private final Schedule schedule;
  private final @Nullable Board board;
  private final RunsUnderWay underWay;
  private final Maker maker;

  /** A study on one PEU has no board. */
  Slots(
      boolean leads, Schedule schedule, @Nullable Board board, RunsUnderWay underWay, Maker maker) {
    this.leads = leads;
    this.schedule = schedule;
    this.board = board;
    this.underWay = underWay;
    this.maker = maker;
  }

  /** Returns when the slots have ended. A failure is left with the runs under way. */
  void run(int slots) {
    CountDownLatch running = new CountDownLatch(slots);
    for (int index = 0; index < slots; index++) {
      int slot = index;
      Daemons.start("slot-" + slot, () -> runSlot(slot, running));
    }
    try {
      // A follower's slot may be stuck in a call to a PEU 0 that is gone, and has nothing to keep.
      boolean over = false;
      while (!over) {
        over =
            running.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)
                || (!leads && underWay.isEnding() && underWay.progress().isEmpty());
      }
    } catch (InterruptedException e) {
      underWay.fail(Peu.asFailure(e));
      Thread.currentThread().interrupt();
    }
  }

  private void runSlot(int slot, CountDownLatch running) {
    try {
      if (leads) {
        lead(slot);
      } else {
        follow(slot, Objects.requireNonNull(board));
      }
    } catch (RuntimeException e) {
      underWay.fail(e);
    } catch (Error e) {
      underWay.fail(Peu.asFailure(e));
    } finally {
      running.countDown();
    }
  }

  private void lead(int slot) {
    for (int run = choose(slot); run >= 0; run = choose(slot)) {
      maker.make(run, slot);
    }
  }

  private int choose(int slot) {
    // After a failure the others hear nothing, since they would report a stop in place of its
    // cause.
    underWay.throwIfFailed();
    int run = underWay.isEnding() ? Board.STOPPED : schedule.take().orElse(Board.FINISHED);
    if (board != null) {
      board.post(slot, run);
    }
    return run;
  }

  private void follow(int slot, Board notices) {
    int run = notices.next(slot, OptionalInt.empty());
    for (; run >= 0; run = notices.next(slot, OptionalInt.of(run))) {
      maker.make(run, slot);
    }
    if (run == Board.STOPPED) {
      underWay.stop();
    }
  }
}
