package io.maha.runtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.model.World;
import io.maha.runtime.Outcome;
import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class MessagingTest {
  private static final int ENTITIES = 90;

  /** Moves every entity to the next LP in every step. */
  private static final class Carousel implements Heuristic {
    @Override
    public String name() {
      return "carousel";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public Policy policy(PolicyContext context) {
      return resident -> (context.lp() + 1) % context.lps();
    }
  }

  private record Numbered(long sentIn, int number) {}

  /** Each entity writes two letters a step to one other, which checks that they come in turn. */
  private static final class PenFriends implements Model {
    final Counter inTurn = new Counter();
    final Counter outOfTurn = new Counter();
    final Queue<WeakReference<Object>> originals;

    PenFriends(Queue<WeakReference<Object>> originals) {
      this.originals = originals;
    }

    @Override
    public World world() {
      return World.withoutSpace().populate(ENTITIES, id -> new Writer());
    }

    final class Writer implements Entity<Numbered> {
      int written;
      int read;

      @Override
      public void start(Self self) {
        originals.add(new WeakReference<>(this));
      }

      @Override
      public void receive(Self self, Numbered letter, Origin origin) {
        boolean expected = letter.number() == read++ && letter.sentIn() == self.step() - 1;
        (expected ? inTurn : outOfTurn).increment();
      }

      @Override
      public void step(Self self) {
        long friend = (self.id() + 7) % ENTITIES;
        self.send(friend, new Numbered(self.step(), written++));
        self.send(friend, new Numbered(self.step(), written++));
        self.send(ENTITIES + self.id(), new Numbered(0, 0));
        self.send(-1, new Numbered(0, 0));
      }
    }
  }

  @Test
  void lettersToEntitiesThatNeverStopMigratingAreNotLostLateDoubledOrReordered() {
    Outcome.Complete result =
        TestRun.of(() -> new PenFriends(new ConcurrentLinkedQueue<>()))
            .steps(30)
            .layout(3, 1)
            .heuristic(new Carousel())
            .complete();

    assertThat(result.traffic().migrations()).isEqualTo(30L * ENTITIES);
    assertThat(result.metrics())
        .containsEntry("inTurn", 2L * 29 * ENTITIES)
        .containsEntry("outOfTurn", 0L);
  }

  @Test
  void theOldLpForgetsAnEntityThatLeft() {
    Queue<WeakReference<Object>> originals = new ConcurrentLinkedQueue<>();
    AtomicLong survivors = new AtomicLong(-1);
    TestRun.of(() -> new PenFriends(originals))
        .lps(3)
        .heuristic(new Carousel())
        .onStep(
            report -> {
              if (report.step() == 2) {
                System.gc();
                survivors.set(
                    originals.stream().filter(original -> original.get() != null).count());
              }
            })
        .complete();

    assertThat(originals).hasSize(ENTITIES);
    assertThat(survivors).hasValue(0);
  }
}
