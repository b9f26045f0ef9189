package io.maha.models;

import io.maha.model.Self;
import io.maha.model.Trace;

/** Follows the trace's node of its own id. */
final class TraceHost extends Host {
  /** Three steps of 0.1 end just after 0.3, where a node may have its last waypoint. */
  private static final double ROUNDING_SECONDS = 1e-9;

  private boolean present;

  TraceHost(Manet model) {
    super(model);
  }

  @Override
  public void start(Self self) {
    move(self);
  }

  @Override
  void move(Self self) {
    Trace trace = model.trace;
    int node = (int) self.id();
    double time = trace.bounds().start() + (model.skipSeconds + self.step() * model.secondsPerStep);
    self.moveTo(model.projection.x(trace.x(node, time)), model.projection.y(trace.y(node, time)));
    double slack = Math.max(ROUNDING_SECONDS, 4 * Math.ulp(time));
    present =
        model.alwaysPresent
            || trace.isPresent(node, time - slack)
            || trace.isPresent(node, time)
            || trace.isPresent(node, time + slack);
  }

  @Override
  boolean isPresent() {
    return present;
  }
}
