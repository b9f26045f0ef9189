package io.maha.benchmarks;

import java.util.Locale;

/** The example's model without maha, as a program of its own. */
public interface Rival {
  double RANGE = 250;
  double SPEED = 11;
  double SEND_PROBABILITY = 0.5;

  /** Who runs it. */
  enum Engine {
    MASON,
    TUNED_MASON,
    BARE_LOOP
  }

  void step();

  long received();

  /** Takes an engine and the numbers of hosts and of steps, and prints as maha's result would. */
  static void main(String[] args) {
    int entities = Integer.parseInt(args[1]);
    Rival model =
        switch (Engine.valueOf(args[0])) {
          case MASON -> new MasonManet(entities, 1, MasonManet.Query.EXACT);
          case TUNED_MASON -> new MasonManet(entities, 1, MasonManet.Query.BY_HAND);
          case BARE_LOOP -> new BareManet(entities, 1);
        };
    long start = System.nanoTime();
    for (int left = Integer.parseInt(args[2]); left > 0; left--) {
      model.step();
    }
    System.out.printf(
        Locale.ROOT,
        "{\"seconds\": {\"stepping\": %f}, \"metrics\": {\"received\": %d}}%n",
        (System.nanoTime() - start) / 1e9,
        model.received());
  }
}
