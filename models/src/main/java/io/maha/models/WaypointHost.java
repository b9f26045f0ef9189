package io.maha.models;

import io.maha.model.RandomStream;
import io.maha.model.Self;

/** Goes straight to one random point after another, without a pause. */
final class WaypointHost extends Host {
  private double goalX;
  private double goalY;
  private double legSpeed;

  WaypointHost(Manet model) {
    super(model);
  }

  @Override
  public void start(Self self) {
    chooseLeg(self.random());
  }

  @Override
  void move(Self self) {
    if (self.moveToward(goalX, goalY, legSpeed)) {
      chooseLeg(self.random());
    }
  }

  private void chooseLeg(RandomStream random) {
    goalX = random.uniform(0, model.side);
    goalY = random.uniform(0, model.side);
    legSpeed = random.uniform(model.speed - model.speedSpread, model.speed);
  }
}
