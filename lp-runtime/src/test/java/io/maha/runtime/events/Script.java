package io.maha.runtime.events;

import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.model.World;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A model whose entities do what a test says. */
record Script(int entities, UnaryOperator<World> timing, Consumer<Self> onStart, Reaction onEvent)
    implements Supplier<Model> {

  interface Reaction {
    /** Returns the entity's new state, which starts as 0. */
    long react(Self self, long state, Object message, Origin origin);
  }

  Script(int entities, double lookahead, Consumer<Self> onStart, Reaction onEvent) {
    this(entities, world -> world.eventDriven(lookahead), onStart, onEvent);
  }

  @Override
  public Model get() {
    return new Played(this);
  }

  private static final class Played implements Model {
    final Script script;
    final Counter handled = new Counter();

    Played(Script script) {
      this.script = script;
    }

    @Override
    public World world() {
      return script.timing.apply(World.plane(10, 10)).populate(script.entities, id -> new Player());
    }

    private final class Player implements Entity<Object> {
      long state;

      @Override
      public void start(Self self) {
        script.onStart.accept(self);
      }

      @Override
      public void receive(Self self, Object message, Origin origin) {
        handled.increment();
        state = script.onEvent.react(self, state, message, origin);
      }
    }
  }
}
