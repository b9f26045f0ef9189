package io.maha.heuristics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The moves that entities intend in one step, numbered from 0. */
public final class Intentions {
  private final LongArrayList entities = new LongArrayList();
  private final LongArrayList partners = new LongArrayList();
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList destinations = new IntArrayList();

  public void add(long entity, long partner, int from, int to) {
    entities.add(entity);
    partners.add(partner);
    sources.add(from);
    destinations.add(to);
  }

  public void clear() {
    entities.clear();
    partners.clear();
    sources.clear();
    destinations.clear();
  }

  public int size() {
    return entities.size();
  }

  public long entity(int move) {
    return entities.getLong(move);
  }

  /** The entity's {@linkplain Resident#partnerOn main partner} on the LP it first chose. */
  public long partner(int move) {
    return partners.getLong(move);
  }

  public int from(int move) {
    return sources.getInt(move);
  }

  public int to(int move) {
    return destinations.getInt(move);
  }

  /** Changes a destination. An entity that is sent to its own LP stays. */
  public void redirect(int move, int lp) {
    destinations.set(move, lp);
  }
}
