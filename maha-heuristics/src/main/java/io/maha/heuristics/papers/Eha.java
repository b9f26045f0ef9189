package io.maha.heuristics.papers;

import io.maha.heuristics.Heuristic;
import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.Policy;
import io.maha.heuristics.PolicyContext;
import io.maha.heuristics.Resident;

/** Ibrahim et al. 2019, algorithms 1 and 2. */
public final class Eha implements Heuristic {
  @Override
  public String name() {
    return "eha";
  }

  @Override
  public String description() {
    return "Moves an entity to the LP it heard most from in its last window of interactions";
  }

  @Override
  public Policy policy(PolicyContext context) {
    return new WindowPolicy(context.settings());
  }

  /** Judges an entity each time it has gathered a window of interactions. */
  static class WindowPolicy implements Policy {
    private final MigrationSettings settings;

    WindowPolicy(MigrationSettings settings) {
      this.settings = settings;
    }

    @Override
    public int interiorWindow() {
      return settings.window();
    }

    @Override
    public int destination(Resident resident) {
      int local = resident.local();
      int remote = resident.remote();
      if (local + remote < settings.window()) {
        return STAY;
      }
      resident.forgetInteractions();
      if (remote == 0 || resident.stepsSinceArrival() <= settings.cooldown()) {
        return STAY;
      }
      int busiest = resident.busiestLp();
      return resident.remoteFrom(busiest) >= settings.factor() * local ? busiest : STAY;
    }
  }
}
