package io.maha.runtime.engine;

import io.maha.models.Manet;

/** The example's hosts, at its density. */
public final class Manets {
  private Manets() {}

  public static Manet of(long entities) {
    Manet model = new Manet();
    model.entities = entities;
    model.side = 100 * Math.sqrt((double) entities);
    return model;
  }

  public static Manet small() {
    return of(1600);
  }
}
