package io.maha.spec.validation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.model.World;
import io.maha.spec.reading.Problem;
import java.util.List;

/** Fits a spec's way of keeping time to its model, and fills in what follows from the model. */
final class TimeCheck {
  private static final String FIELD = "synchronization";

  /** The fields that follow from the model where a spec leaves them out. */
  static final List<String> DERIVED = List.of("steps", FIELD);

  private static final String STEPPED = "time-stepped";
  private static final String CONSERVATIVE = "conservative";
  private static final String OPTIMISTIC = "optimistic";
  private static final int USUAL_STEPS = 1000;

  /** LPs wait for each other at the end of a step, which must not be what holds them together. */
  private static final int LEAST_LOOKAHEADS_PER_STEP = 50;

  private TimeCheck() {}

  static void check(ObjectNode spec, String model, World world, List<Problem> problems) {
    if (world.isEventDriven()) {
      checkEventDriven(spec, model, world.lookahead(), problems);
      return;
    }
    String because = "the model " + model + " is time-stepped";
    if (!spec.path(FIELD).asText(STEPPED).equals(STEPPED)) {
      problems.add(new Problem("spec." + FIELD, "must be " + STEPPED + ", since " + because));
    }
    if (spec.has("endTime")) {
      problems.add(new Problem("spec.endTime", "does not apply, since " + because + "; use steps"));
    }
    if (spec.has("federation")) {
      problems.add(new Problem("spec.federation", "needs an event-driven model, and " + because));
    }
    spec.put(FIELD, STEPPED);
  }

  private static void checkEventDriven(
      ObjectNode spec, String model, double lookahead, List<Problem> problems) {
    String because = "the model " + model + " is event-driven";
    if (!spec.has("endTime")) {
      problems.add(new Problem("spec.endTime", "is required, since " + because));
      return;
    }
    double endTime = spec.path("endTime").asDouble();
    boolean looksAhead = endTime + lookahead / 2 > endTime;
    String chosen = spec.path(FIELD).asText(looksAhead ? CONSERVATIVE : OPTIMISTIC);
    if (chosen.equals(STEPPED)) {
      problems.add(
          new Problem("spec." + FIELD, "must be conservative or optimistic, since " + because));
    } else if (chosen.equals(CONSERVATIVE) && !looksAhead) {
      problems.add(
          new Problem(
              "spec." + FIELD,
              "conservative LPs would wait for each other for ever, since the model's lookahead is "
                  + (lookahead == 0 ? "0" : "lost in rounding at endTime")
                  + "; give the model a larger lookahead, or use optimistic"));
    }
    spec.put(FIELD, chosen);
    if (!spec.has("steps")) {
      double fitting = endTime / (LEAST_LOOKAHEADS_PER_STEP * lookahead);
      spec.put("steps", (long) Math.max(1, Math.min(USUAL_STEPS, fitting)));
    }
  }
}
