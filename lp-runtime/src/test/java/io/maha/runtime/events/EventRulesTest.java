package io.maha.runtime.events;

import static io.maha.runtime.Timeline.Synchronization.CONSERVATIVE;
import static io.maha.runtime.Timeline.Synchronization.OPTIMISTIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.heuristics.placement.Placement;
import io.maha.runtime.Outcome;
import io.maha.runtime.Timeline.Synchronization;
import io.maha.runtime.engine.TestRun;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EventRulesTest {
  @Test
  void tiesGoByDepthThenSenderThenSerial() {
    List<String> heard = new ArrayList<>();
    Script script =
        new Script(
            3,
            0,
            self -> {
              self.sendAfter(2, 0, "late from " + self.id());
              self.sendAfter(1, 0, "a from " + self.id());
              self.sendAfter(1, 0, "b from " + self.id());
              self.sendAfter(3, 0, "at the end");
            },
            (self, state, message, origin) -> {
              heard.add(self.time() + " " + message);
              if (message.equals("a from 0")) {
                self.setTimer(0, "caused");
              }
              return state;
            });

    TestRun.of(script).events(OPTIMISTIC, 3).complete();

    assertThat(String.join(", ", heard))
        .isEqualTo(
            "1.0 a from 0, 1.0 b from 0, 1.0 a from 1, 1.0 b from 1, 1.0 a from 2, 1.0 b from 2,"
                + " 1.0 caused, 2.0 late from 0, 2.0 late from 1, 2.0 late from 2");
  }

  @Test
  void onlyTimersThatAreNotCancelledGoOffAndThenTheRunEnds() {
    List<Object> heard = new ArrayList<>();
    Script script =
        new Script(
            1,
            1,
            self -> {
              for (int i = 0; i < 5000; i++) {
                long timer = self.setTimer(i / 200.0, i);
                if (i % 1000 != 0) {
                  self.cancelTimer(timer);
                  self.cancelTimer(timer);
                }
              }
            },
            (self, state, message, origin) -> {
              heard.add(message);
              return state;
            });

    Outcome.Complete result = TestRun.of(script).events(CONSERVATIVE, 100).steps(10).complete();

    assertThat(heard).containsExactly(0, 1000, 2000, 3000, 4000);
    assertThat(result.steps()).isEqualTo(3);
  }

  /** Creeping by one lookahead at a time would take 10^12 null messages. */
  @Test
  void conservativeLpsJumpOverIdleTime() {
    Script relay =
        new Script(
            3,
            1e-6,
            self -> self.setTimer((double) self.id(), "go"),
            (self, state, message, origin) -> {
              self.sendAfter(10_000, (self.id() + 1) % 3, message);
              return state + 1;
            });

    Outcome.Complete result =
        TestRun.of(relay).events(CONSERVATIVE, 1e6).steps(1).lps(3).complete();

    assertThat(result.metrics()).containsEntry("handled", 300L);
    assertThat(result.traffic().overhead().nullMessages()).isLessThan(30 * 300);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONSERVATIVE", "OPTIMISTIC"})
  void theFirstEventThatBreaksTheLookaheadNamesItsSender(Synchronization synchronization) {
    Script hasty =
        new Script(
            4,
            1,
            self -> self.setTimer(9.0 - (double) self.id(), "go"),
            (self, state, message, origin) -> {
              if (self.id() == 3 || synchronization == OPTIMISTIC) {
                self.sendAfter(0.25, 1, message);
              }
              return state;
            });

    assertThatThrownBy(TestRun.of(hasty).events(synchronization, 20).steps(1).lps(4)::complete)
        .hasMessageContainingAll(
            "entity 3 failed at time 6.0",
            "to entity 1 with a delay of 0.25, which breaks the lookahead of 1.0",
            "EventRulesTest.java");
  }

  /** Entity 1 fails unless it is warned, and its LP gets there before the warning is even sent. */
  @Test
  void anExceptionThatIsRolledBackLeavesNoTrace() {
    AtomicInteger thrown = new AtomicInteger();
    Script warned =
        new Script(
            2,
            1,
            self -> self.setTimer(self.id() == 0 ? 1 : 5, "alarm"),
            (self, state, message, origin) -> {
              if (self.id() == 0) {
                self.send(1, "warning");
              } else if (message.equals("alarm") && state == 0) {
                thrown.incrementAndGet();
                self.send(0, "never");
                throw new IllegalStateException("not warned");
              }
              return state + 1;
            });

    Outcome.Complete result =
        TestRun.of(warned)
            .events(OPTIMISTIC, 10)
            .steps(1)
            .lps(2)
            .placement(Placement.BLOCK)
            .complete();

    assertThat(thrown).hasValue(1);
    assertThat(result.metrics()).containsEntry("handled", 3L);
    TestRun.assertSameAnswer(result, TestRun.of(warned).events(CONSERVATIVE, 10).complete());
  }

  /** Entity 1 runs ahead of the ball, and fails for the lack of it, between saves of its state. */
  @Test
  void coastingFromASavedStateRepeatsNoEffect() {
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger thrown = new AtomicInteger();
    Script rally =
        new Script(
            2,
            1,
            self -> {
              if (self.id() == 0) {
                self.send(1, "ball");
              }
              for (int tick = 1; self.id() == 1 && tick < 3000; tick++) {
                self.setTimer(tick / 61.0, tick % 7 == 0 ? "check" : "tick");
              }
            },
            (self, state, message, origin) -> {
              calls.incrementAndGet();
              if (message.equals("ball")) {
                self.send(origin.sender(), "ball");
                return state + 1;
              }
              long draw = self.random().nextInt(1000);
              if (message.equals("check") && state % 1000 < (long) ((self.time() + 0.99) / 2)) {
                thrown.incrementAndGet();
                throw new IllegalStateException("the ball is late");
              }
              return state + 1000 * draw;
            });

    Outcome.Complete result =
        TestRun.of(rally)
            .events(OPTIMISTIC, 50)
            .steps(1)
            .lps(2)
            .placement(Placement.BLOCK)
            .complete();

    assertThat(thrown).hasPositiveValue();
    assertThat(calls.longValue())
        .isGreaterThan(
            result.metrics().get("handled").longValue()
                + result.traffic().overhead().undoneEvents());
    TestRun.assertSameAnswer(result, TestRun.of(rally).events(CONSERVATIVE, 50).complete());
  }

  @Test
  void eachKindOfWorldRefusesTheOthersCalls() {
    Script.Reaction none = (self, state, message, origin) -> state;

    assertThatThrownBy(
            TestRun.of(new Script(1, 1, self -> self.broadcast(1, "x"), none))
                    .events(CONSERVATIVE, 1)
                ::complete)
        .hasMessageContaining("only a time-stepped model");
    assertThatThrownBy(
            TestRun.of(new Script(1, world -> world, self -> self.setTimer(1, "x"), none))
                ::complete)
        .hasMessageContaining("World.eventDriven");
  }
}
