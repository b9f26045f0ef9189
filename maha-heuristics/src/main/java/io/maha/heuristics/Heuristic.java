package io.maha.heuristics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A way of choosing which entities migrate, found by {@link ServiceLoader}. A heuristic decides how
 * fast a run goes, and cannot change its answer.
 */
public interface Heuristic {
  /** The name in a spec's {@code migration.heuristic}. */
  String name();

  /** One line for the user. */
  String description();

  /** Makes the policy of one LP. Called on that LP's thread, at the start and after a restart. */
  Policy policy(PolicyContext context);

  /** False if the policy never proposes a move, which saves the engine its bookkeeping. */
  default boolean migrates() {
    return true;
  }

  /** Every heuristic on the class path, by name. */
  static List<Heuristic> installed() {
    return ServiceLoader.load(Heuristic.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(Heuristic::name))
        .toList();
  }

  static Optional<Heuristic> named(String name) {
    return installed().stream().filter(heuristic -> heuristic.name().equals(name)).findFirst();
  }
}
