package io.maha.models;

import io.maha.model.RandomStream;
import io.maha.model.Self;

/** Swings between resting and going straight, in epochs of geometric length. */
final class EpochHost extends Host {
  // Bononi, D'Angelo and Donatiello 2003, section 4.1.
  private static final double GAIA_MEAN_EPOCH = 10;
  private static final double GAIA_SLOW_SPEED = 25;
  private static final double GAIA_FAST_SPEED = 100;

  // D'Angelo 2005, section 4.5.1.
  private static final double THESIS_MEAN_EPOCH = 2;

  private boolean moving;
  private double velocityX;
  private double velocityY;

  EpochHost(Manet model) {
    super(model);
  }

  @Override
  public void start(Self self) {
    if (self.random().chance(0.5)) {
      switchEpoch(self.random());
    }
  }

  @Override
  void move(Self self) {
    double meanEpoch =
        model.mobility == Manet.Mobility.RANDOM_MOBILITY ? THESIS_MEAN_EPOCH : GAIA_MEAN_EPOCH;
    if (self.random().chance(1 / meanEpoch)) {
      switchEpoch(self.random());
    }
    if (moving) {
      self.moveBy(velocityX, velocityY);
    }
  }

  private void switchEpoch(RandomStream random) {
    moving = !moving;
    if (moving) {
      double heading = random.angle();
      double pace = random.uniform(0, topSpeed());
      velocityX = pace * StrictMath.cos(heading);
      velocityY = pace * StrictMath.sin(heading);
    }
  }

  private double topSpeed() {
    return switch (model.mobility) {
      case GAIA_SLOW -> GAIA_SLOW_SPEED;
      case GAIA_FAST -> GAIA_FAST_SPEED;
      case RANDOM_WAYPOINT, RANDOM_MOBILITY -> model.speed;
    };
  }
}
