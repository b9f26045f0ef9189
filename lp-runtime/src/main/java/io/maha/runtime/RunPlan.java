package io.maha.runtime;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.placement.Placement;
import io.maha.model.Model;
import java.util.function.Supplier;

/**
 * A validated spec, in the engine's terms. Every PEU of a run has the same plan.
 *
 * @param model makes a new instance, with its parameters set, on each call
 */
public record RunPlan(
    Supplier<Model> model,
    long steps,
    Timeline timeline,
    long seed,
    int peus,
    int lpsPerPeu,
    Placement placement,
    Heuristic heuristic,
    MigrationSettings migration,
    ProximitySettings proximity) {

  public int lps() {
    return peus * lpsPerPeu;
  }

  /** Whether entities can move at all. If not, the run never touches its load map. */
  public boolean balances() {
    return lps() > 1
        && (heuristic.migrates() || migration.balance() == MigrationSettings.Balance.SPEED);
  }
}
