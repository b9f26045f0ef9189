package io.maha.runtime.models;

import io.maha.heuristics.placement.Placement;
import io.maha.model.Model;
import io.maha.runtime.Outcome;
import io.maha.runtime.engine.TestRun;
import java.util.function.Consumer;
import java.util.function.Supplier;

final class Runs {
  private Runs() {}

  static <M extends Model> Supplier<Model> with(Supplier<M> factory, Consumer<M> parameters) {
    return () -> {
      M model = factory.get();
      parameters.accept(model);
      return model;
    };
  }

  static Outcome.Complete run(Supplier<Model> model, long steps) {
    return TestRun.of(model).steps(steps).complete();
  }

  static double metric(Outcome.Complete result, String name) {
    return result.metrics().get(name).doubleValue();
  }

  /** Returns the answer, once it has been the same with migration and across UDP. */
  static Outcome.Complete runOnSeveralLayouts(Supplier<Model> model, long steps) {
    Outcome.Complete alone = run(model, steps);
    TestRun.assertSameAnswer(
        TestRun.of(model).steps(steps).lps(3).heuristic("maha").eager().complete(), alone);
    TestRun.assertSameAnswer(
        TestRun.of(model).steps(steps).layout(2, 1).placement(Placement.GRAPH).complete(), alone);
    return alone;
  }
}
