package io.maha.cli.check;

import io.maha.heuristics.MigrationSettings;
import io.maha.heuristics.papers.NoMigration;
import io.maha.heuristics.placement.Placement;
import io.maha.runtime.ProximitySettings;
import io.maha.runtime.RunFailure;
import io.maha.runtime.RunPlan;
import io.maha.runtime.Timeline;
import io.maha.runtime.peu.RunPlans;
import io.maha.spec.validation.ValidRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a model on several layouts, a step of each in turn, and compares every entity after every
 * step. They share one copy of the model's classes, so whatever one leaves in a static field
 * disturbs the others.
 */
public final class LayoutCheck {
  /** One way to run the model, and what a difference from the first layout points to. */
  record Layout(String name, int lps, Placement placement, boolean migrates, String suspects) {}

  static final List<Layout> LAYOUTS =
      List.of(
          new Layout("on 1 LP", 1, Placement.BLOCK, false, ""),
          new Layout(
              "on 1 LP a second time",
              1,
              Placement.BLOCK,
              false,
              "a static field that changes, a clock, or random numbers that are not from"
                  + " self.random()"),
          new Layout(
              "on 2 LPs",
              2,
              Placement.GRAPH,
              false,
              "a field of the model that changes, or an object that entities share"),
          new Layout(
              "on 3 LPs with migration",
              3,
              Placement.RANDOM,
              true,
              "a field of the model that changes, or an object that two fields or entities share"));

  private static final MigrationSettings AT_ONCE =
      new MigrationSettings(1, 0, 1, 0, Long.MAX_VALUE, MigrationSettings.Balance.COUNT);

  private final ValidRun run;
  private final long steps;

  public LayoutCheck(ValidRun run, long steps) {
    this.run = run;
    this.steps = steps;
  }

  public static String describeLayouts() {
    return LAYOUTS.size() + " layouts of up to " + LAYOUTS.get(LAYOUTS.size() - 1).lps() + " LPs";
  }

  /** The first difference or failure, in words fit to show. */
  public Optional<String> firstDifference() throws InterruptedException {
    List<Trial> trials = LAYOUTS.stream().map(layout -> new Trial(plan(layout))).toList();
    try {
      Optional<String> difference = Optional.empty();
      for (long step = 0; step <= steps && difference.isEmpty(); step++) {
        difference = compareNextStep(trials);
      }
      return difference;
    } finally {
      trials.forEach(Trial::close);
    }
  }

  private static Optional<String> compareNextStep(List<Trial> trials) throws InterruptedException {
    List<Trial.Step> taken = new ArrayList<>();
    for (Layout layout : LAYOUTS) {
      if (taken.size() == 1) {
        // A model that reads the clock must not get the same millisecond in the repeat.
        Thread.sleep(1);
      }
      try {
        taken.add(trials.get(taken.size()).next());
      } catch (RunFailure failure) {
        return Optional.of(layout.name() + ", " + failure.getMessage());
      }
      Optional<String> difference =
          new Difference(LAYOUTS.get(0).name(), layout.name())
              .between(taken.get(0), taken.get(taken.size() - 1));
      if (difference.isPresent()) {
        return difference.map(text -> text + "\nlook for " + layout.suspects());
      }
    }
    return Optional.empty();
  }

  private RunPlan plan(Layout layout) {
    Timeline timeline = RunPlans.of(run).timeline();
    if (timeline.isEventDriven() && layout.migrates()) {
      // Rollbacks show whatever an event changes outside its entity.
      timeline = new Timeline(Timeline.Synchronization.OPTIMISTIC, timeline.endTime());
    }
    return new RunPlan(
        run.model(),
        timeline.isEventDriven() ? run.steps() : steps,
        timeline,
        run.spec().seed(),
        1,
        layout.lps(),
        layout.placement(),
        layout.migrates() ? new Restless() : new NoMigration(),
        AT_ONCE,
        ProximitySettings.DEFAULTS);
  }
}
