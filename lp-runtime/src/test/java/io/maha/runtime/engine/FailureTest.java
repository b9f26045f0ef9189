package io.maha.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.maha.heuristics.placement.Placement;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FailureTest {
  /** Entity 17 does something in step 3. */
  private record Mishap(Consumer<Self> act) implements Model {
    @Override
    public World world() {
      return World.torus(100, 100).populate(20, id -> new Actor());
    }

    final class Actor implements Entity<String> {
      @Override
      public void receive(Self self, String message, Origin origin) {
        self.moveBy(message.length(), 0);
      }

      @Override
      public void step(Self self) {
        if (self.id() == 17 && self.step() == 3) {
          act.accept(self);
        }
      }
    }
  }

  @Test
  void aModelsExceptionReachesEveryPeuWithTheEntityAndTheStep() {
    TestRun run =
        TestRun.of(() -> new Mishap(self -> Integer.parseInt("many")))
            .layout(3, 2)
            .placement(Placement.BLOCK);

    for (CompletableFuture<Outcome> outcome : run.start()) {
      assertThatThrownBy(outcome::join)
          .cause()
          .isInstanceOfSatisfying(
              RunFailure.class,
              failure -> assertThat(failure.kind()).isEqualTo(RunFailure.Kind.MODEL))
          .hasMessageMatching(
              "entity 17 failed in step 3: NumberFormatException: .*many.*"
                  + " \\(FailureTest.java:\\d+\\)");
    }
    assertThat(run.directories).allSatisfy(directory -> assertThat(directory).doesNotExist());
  }

  @Test
  void misuseOfTheApiIsBlamedOnTheEntity() {
    assertFails(
        self -> self.moveBy(Double.NaN, 0), "entity 17 failed in step 3", "cannot move to (NaN");
    assertFails(self -> self.broadcast(-1, "hi"), "entity 17 failed in step 3", "range -1.0");
    assertFails(self -> self.send(4, null), "entity 17 failed in step 3", "cannot be null");
    assertFails(self -> self.send(4, 1.5), "entity 4 failed in step 4", "ClassCastException");
  }

  static final class Hoarder implements Entity<String> {
    final Map<String, String> notes = new HashMap<>();
  }

  @Test
  void stateThatCannotMigrateIsRefusedAtTheStartEvenOnOneLp() {
    Model hoarders = () -> World.withoutSpace().populate(3, id -> new Hoarder());

    assertThatThrownBy(() -> TestRun.of(() -> hoarders).complete())
        .hasMessageContainingAll(
            "step 0", "field Hoarder.notes cannot migrate", "use a LinkedHashMap");
  }

  @Test
  void anAbortEndsAllPeusWithItsCause() {
    TestRun run = TestRun.of(Manets::small).steps(Long.MAX_VALUE).layout(2, 2).heuristic("eha");
    run.onStep(
        report ->
            run.engines.get(1).abort(new RunFailure(RunFailure.Kind.INFRASTRUCTURE, "unplugged")));

    for (CompletableFuture<Outcome> outcome : run.start()) {
      assertThatThrownBy(outcome::join).cause().hasMessage("unplugged");
    }
  }

  private static void assertFails(Consumer<Self> act, String... expected) {
    assertThatThrownBy(() -> TestRun.of(() -> new Mishap(act)).lps(2).complete())
        .isInstanceOf(RunFailure.class)
        .hasMessageContainingAll(expected);
  }
}
