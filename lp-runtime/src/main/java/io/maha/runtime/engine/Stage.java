package io.maha.runtime.engine;

import io.maha.heuristics.Area;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.World;
import io.maha.runtime.RunPlan;
import io.maha.runtime.UserCode;
import io.maha.runtime.codec.Copier;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.entity.Streams;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.metrics.ModelMetrics;
import io.maha.runtime.space.Space;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** One instance of a model with the entities that it runs, knowing nothing of other LPs. */
final class Stage {
  private record Birth(long id, double x, double y, Entity<?> entity) {}

  final Model model;
  final World world;
  final Space space;
  final ModelMetrics metrics;
  final Copier copier;
  final EntityCursor cursor;
  final Residents residents = new Residents();

  private final long seed;
  private final ArrayDeque<Birth> births = new ArrayDeque<>();
  private final Set<Class<?>> checkedClasses = new HashSet<>();
  private Sends outbox = new Sends();
  private Sends sent = new Sends();
  private long step;

  Stage(RunPlan plan, int lp) {
    try {
      model = plan.model().get();
      world = model.world();
      metrics = new ModelMetrics(model);
    } catch (RuntimeException | Error e) {
      throw UserCode.failure("the model failed to set up", e);
    }
    seed = plan.seed();
    space = Space.of(world);
    copier = new Copier(model);
    cursor =
        plan.timeline().isEventDriven()
            ? new EventCursor(this, lp, plan.timeline().endTime())
            : new StepCursor(this, lp);
  }

  boolean hasSpace() {
    return world.shape() != World.Shape.NONE;
  }

  Optional<Area> area() {
    return hasSpace()
        ? Optional.of(new Area(world.width(), world.height(), space.x().wraps()))
        : Optional.empty();
  }

  long step() {
    return step;
  }

  /** What has been sent in this step. */
  Sends outbox() {
    return outbox;
  }

  void resumeAt(long checkpointStep) {
    step = checkpointStep;
  }

  /** Starts the next step, and returns what was sent in the last. */
  Sends beginStep() {
    step++;
    swapSends();
    return sent;
  }

  /**
   * Says that the last step's sends are all delivered. Unless a receiver has sent something, their
   * table takes this step's too: it is still in the cache, and the other need never grow.
   */
  void endDelivery() {
    if (outbox.size() == 0) {
      swapSends();
    }
  }

  private void swapSends() {
    Sends spare = sent;
    sent = outbox;
    outbox = spare;
    outbox.clear();
  }

  /** Makes and starts an entity of the first population, and returns its slot. */
  int create(long id) {
    Entity<?> entity;
    try {
      entity =
          Objects.requireNonNull(populationOf(id).factory().apply(id), "the factory gave null");
    } catch (RuntimeException | Error e) {
      throw UserCode.failure("entity " + id + " could not be made", e);
    }
    int slot = residents.add(id, 0, 0, seed, entity);
    cursor.at(slot);
    if (hasSpace()) {
      cursor.moveTo(
          cursor.random().uniform(0, world.width()), cursor.random().uniform(0, world.height()));
    }
    start(entity);
    return slot;
  }

  private World.Population populationOf(long id) {
    long end = 0;
    for (World.Population population : world.populations()) {
      end += population.count();
      if (id < end) {
        return population;
      }
    }
    throw new IllegalArgumentException("the first population has no entity " + id);
  }

  private void start(Entity<?> entity) {
    try {
      entity.start(cursor);
      if (checkedClasses.add(entity.getClass())) {
        // State that cannot travel fails now, not at the first migration.
        copier.copy(entity);
      }
    } catch (RuntimeException | Error e) {
      throw cursor.failure(e);
    }
  }

  /** Lets each entity from this slot on act. */
  void act(int firstSlot) {
    try {
      for (int slot = firstSlot; slot < residents.slots(); slot++) {
        Entity<?> entity = residents.entity(slot);
        if (entity != null) {
          entity.step(cursor.at(slot));
        }
      }
    } catch (RuntimeException | Error e) {
      throw cursor.failure(e);
    }
  }

  long spawn(int parent, Entity<?> child) {
    long id = Streams.childId(residents.id(parent), step, residents.nextSerial(parent));
    births.add(
        new Birth(id, residents.x(parent), residents.y(parent), (Entity<?>) copier.copy(child)));
    return id;
  }

  /** Starts the entities that were spawned, and closes the gaps that others left. */
  void endStep() {
    for (Birth birth = births.poll(); birth != null; birth = births.poll()) {
      bear(birth.id(), birth.x(), birth.y(), birth.entity());
    }
    residents.compact();
  }

  void bear(long id, double x, double y, Entity<?> entity) {
    cursor.at(residents.add(id, x, y, seed, entity));
    start(entity);
  }

  /** Tells each entity that the run is over. */
  void finish() {
    cursor.end();
    try {
      for (int slot = 0; slot < residents.slots(); slot++) {
        Objects.requireNonNull(residents.entity(slot)).finish(cursor.at(slot));
      }
    } catch (RuntimeException | Error e) {
      throw cursor.failure(e);
    }
    residents.compact();
  }

  void clear() {
    births.clear();
    cursor.clear();
    outbox.clear();
    residents.clear();
  }
}
