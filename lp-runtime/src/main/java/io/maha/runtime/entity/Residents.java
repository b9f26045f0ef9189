package io.maha.runtime.entity;

import io.maha.model.Entity;
import io.maha.runtime.RunFailure;
import io.maha.runtime.codec.Copier;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.codec.UnsupportedStateException;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entities of one LP, in parallel arrays. An entity that dies or leaves vacates its slot, and
 * the others keep theirs until {@link #compact} or {@link #reorder}.
 */
public final class Residents {
  public static final int ABSENT = -1;

  /** Something that is kept about each resident, and follows it from slot to slot. */
  public interface Observer {
    default void resized(int capacity) {}

    default void added(int slot) {}

    default void died(int slot) {}

    default void swapped(int a, int b) {}

    default void reordered(Permutation permutation) {}
  }

  /** A resident as it was. */
  public record Saved(double x, double y, long randomState, int serial, Entity<?> entity) {}

  private final List<Observer> observers = new ArrayList<>();
  private final BitSet vacancies = new BitSet();
  private long[] ids = {};
  private double[] xs = {};
  private double[] ys = {};
  private long[] randomStates = {};
  private int[] serials = {};
  private @Nullable Entity<?>[] entities = new Entity<?>[0];
  private @Nullable Long2IntOpenHashMap slotsById;
  private int slots;
  private int vacant;

  public void observe(Observer observer) {
    observers.add(observer);
    observer.resized(ids.length);
  }

  /** The number of slots in use, vacant ones included. */
  public int slots() {
    return slots;
  }

  public int count() {
    return slots - vacant;
  }

  public long id(int slot) {
    return ids[slot];
  }

  public double x(int slot) {
    return xs[slot];
  }

  public double y(int slot) {
    return ys[slot];
  }

  /** The entity, or null if the slot is vacant. */
  public @Nullable Entity<?> entity(int slot) {
    return entities[slot];
  }

  /** Reads an entity into the cache, and returns a meaningless number that depends on it. */
  public long touch(int slot) {
    // Any test of its class reads the object's header.
    return entities[slot] instanceof Number ? 1 : 0;
  }

  public void moveTo(int slot, double x, double y) {
    xs[slot] = x;
    ys[slot] = y;
  }

  public long nextRandom(int slot) {
    randomStates[slot] = Streams.advance(randomStates[slot]);
    return Streams.output(randomStates[slot], ids[slot]);
  }

  /** Numbers an entity's sends and spawns. */
  public int nextSerial(int slot) {
    return serials[slot]++;
  }

  /** The slot of an id, or {@link #ABSENT}. The map costs nothing until it is first asked. */
  public int slotOf(long id) {
    if (slotsById == null) {
      slotsById = new Long2IntOpenHashMap(count());
      slotsById.defaultReturnValue(ABSENT);
      for (int slot = 0; slot < slots; slot++) {
        if (entities[slot] != null) {
          slotsById.put(ids[slot], slot);
        }
      }
    }
    return slotsById.get(id);
  }

  /** The same, without the map if the guess is right. */
  public int slotOf(long id, int guess) {
    return holds(guess, id) ? guess : slotOf(id);
  }

  /** Whether an id lives in this slot, which may be out of date or {@link #ABSENT}. */
  public boolean holds(int slot, long id) {
    return slot >= 0 && slot < slots && ids[slot] == id && entities[slot] != null;
  }

  /** Adds a newborn entity, and returns its slot. */
  public int add(long id, double x, double y, long seed, Entity<?> entity) {
    return append(id, x, y, Streams.initialState(seed, id), 0, entity);
  }

  public Saved save(int slot, Copier copier) {
    try {
      Entity<?> copy = (Entity<?>) copier.snapshotOfEntity(Objects.requireNonNull(entities[slot]));
      return new Saved(xs[slot], ys[slot], randomStates[slot], serials[slot], copy);
    } catch (UnsupportedStateException e) {
      throw cannotTravel(slot, e);
    }
  }

  /** The resident takes the saved object over, so that serves only once. */
  public void restore(int slot, Saved saved) {
    moveTo(slot, saved.x, saved.y);
    randomStates[slot] = saved.randomState;
    serials[slot] = saved.serial;
    entities[slot] = saved.entity;
  }

  private RunFailure cannotTravel(int slot, UnsupportedStateException cause) {
    return new RunFailure(RunFailure.Kind.MODEL, "entity " + ids[slot] + ": " + cause.getMessage());
  }

  /** Writes all that an entity is. */
  public void write(int slot, Encoder out) {
    out.putLong(ids[slot]);
    out.putDouble(xs[slot]);
    out.putDouble(ys[slot]);
    out.putLong(randomStates[slot]);
    out.putInt(serials[slot]);
    try {
      out.putValue(entities[slot]);
    } catch (UnsupportedStateException e) {
      throw cannotTravel(slot, e);
    }
  }

  /** Adds an entity that was written elsewhere, and returns its slot. */
  public int read(Decoder in) {
    return append(
        in.getLong(),
        in.getDouble(),
        in.getDouble(),
        in.getLong(),
        in.getInt(),
        (Entity<?>) in.getValue());
  }

  private int append(long id, double x, double y, long randomState, int serial, Entity<?> entity) {
    if (slots == ids.length) {
      resize(slots + slots / 4 + 16);
    }
    int slot = slots++;
    ids[slot] = id;
    moveTo(slot, x, y);
    randomStates[slot] = randomState;
    serials[slot] = serial;
    entities[slot] = entity;
    if (slotsById != null) {
      slotsById.put(id, slot);
    }
    for (Observer observer : observers) {
      observer.added(slot);
    }
    return slot;
  }

  public void kill(int slot) {
    if (entities[slot] != null) {
      for (Observer observer : observers) {
        observer.died(slot);
      }
      vacate(slot);
    }
  }

  /** Forgets an entity that lives on elsewhere. */
  public void vacate(int slot) {
    entities[slot] = null;
    vacancies.set(slot);
    vacant++;
    if (slotsById != null) {
      slotsById.remove(ids[slot]);
    }
  }

  /** Forgets every entity. */
  public void clear() {
    for (int slot = 0; slot < slots; slot++) {
      if (entities[slot] != null) {
        vacate(slot);
      }
    }
    compact();
  }

  /** Fills the vacant slots with the last residents. */
  public void compact() {
    for (; vacant > 0; vacant--) {
      int lastVacancy = vacancies.length() - 1;
      vacancies.clear(lastVacancy);
      swap(lastVacancy, --slots);
    }
  }

  /**
   * Moves the resident of slot {@code order[i]} to slot i, and leaves the order as the identity.
   * The residents must be compact.
   */
  public void reorder(int[] order) {
    Permutation permutation = new Permutation(order, slots);
    permutation.apply(ids);
    permutation.apply(xs);
    permutation.apply(ys);
    permutation.apply(randomStates);
    permutation.apply(serials);
    permutation.apply(entities);
    for (Observer observer : observers) {
      observer.reordered(permutation);
    }
    for (int slot = 0; slot < slots; slot++) {
      if (slotsById != null && order[slot] != slot) {
        slotsById.put(ids[slot], slot);
      }
      order[slot] = slot;
    }
  }

  /** The residents must be compact. */
  public void sortById() {
    if (IntStream.range(1, slots).anyMatch(slot -> ids[slot - 1] > ids[slot])) {
      int[] order = IntStream.range(0, slots).toArray();
      LongArrays.radixSortIndirect(order, ids, 0, slots, false);
      reorder(order);
    }
  }

  /**
   * Allocates the entities anew, so that they lie in memory in the order of their slots. Scattered
   * over the heap, they would cost a cache miss each, twice in every step.
   */
  public void pack(Copier copier) {
    for (int slot = 0; slot < slots; slot++) {
      entities[slot] = (Entity<?>) copier.relocated(Objects.requireNonNull(entities[slot]));
    }
  }

  private void swap(int a, int b) {
    LongArrays.swap(ids, a, b);
    DoubleArrays.swap(xs, a, b);
    DoubleArrays.swap(ys, a, b);
    LongArrays.swap(randomStates, a, b);
    IntArrays.swap(serials, a, b);
    Entity<?> entity = entities[a];
    entities[a] = entities[b];
    entities[b] = entity;
    if (slotsById != null) {
      slotsById.replace(ids[a], a);
      if (entities[b] != null) {
        slotsById.replace(ids[b], b);
      }
    }
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).swapped(a, b);
    }
  }

  private void resize(int capacity) {
    ids = Arrays.copyOf(ids, capacity);
    xs = Arrays.copyOf(xs, capacity);
    ys = Arrays.copyOf(ys, capacity);
    randomStates = Arrays.copyOf(randomStates, capacity);
    serials = Arrays.copyOf(serials, capacity);
    entities = Arrays.copyOf(entities, capacity);
    for (Observer observer : observers) {
      observer.resized(capacity);
    }
  }
}
