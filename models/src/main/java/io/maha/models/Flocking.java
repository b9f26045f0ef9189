package io.maha.models;

import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.Self;
import io.maha.model.Statistic;
import io.maha.model.World;

/** Reynolds' boids: a bird steers toward its neighbours, along with them, and off the closest. */
public final class Flocking implements Model {
  private static final double COHESION = 0.02;
  private static final double SEPARATION = 0.25;
  private static final double ALIGNMENT = 0.3;
  private static final double WHIM = 0.05;

  @Parameter(help = "Number of birds", min = 1)
  public int entities = 2_000;

  @Parameter(help = "Side of the square torus", min = 1, max = 1e12)
  public double side = 500;

  @Parameter(help = "How far a bird sees", min = 0)
  public double range = 10;

  // The field's name is the metric's name in the result.
  private final Statistic neighbours = new Statistic();

  @Override
  public String description() {
    return "Birds that form flocks by following their neighbours";
  }

  @Override
  public World world() {
    return World.torus(side, side).withRange(range).populate(entities, id -> new Bird());
  }

  /** What a bird shows to those around it. */
  record Heading(double x, double y) {}

  /** Its fields are its state. The engine keeps its position. */
  final class Bird implements Entity<Heading> {
    Heading heading = new Heading(0, 0);
    double steerX;
    double steerY;
    int seen;

    @Override
    public void receive(Self self, Heading other, Origin origin) {
      double pull = origin.distance() < range / 4 ? -SEPARATION : COHESION;
      steerX += pull * origin.dx() + ALIGNMENT * other.x();
      steerY += pull * origin.dy() + ALIGNMENT * other.y();
      seen++;
    }

    @Override
    public void step(Self self) {
      double x = heading.x() + steerX / Math.max(seen, 1) + self.random().uniform(-WHIM, WHIM);
      double y = heading.y() + steerY / Math.max(seen, 1) + self.random().uniform(-WHIM, WHIM);
      double length = Math.sqrt(x * x + y * y);
      heading = new Heading(x / length, y / length);
      self.moveBy(heading.x(), heading.y());
      self.broadcast(range, heading);
      neighbours.record(seen);
      steerX = steerY = seen = 0;
    }
  }
}
