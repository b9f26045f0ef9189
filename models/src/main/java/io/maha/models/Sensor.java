package io.maha.models;

import io.maha.model.Counter;
import io.maha.model.Entity;
import io.maha.model.Model;
import io.maha.model.Origin;
import io.maha.model.Parameter;
import io.maha.model.Self;
import io.maha.model.Statistic;
import io.maha.model.World;

/**
 * Static sensors that sleep most of the time, and flood alerts toward sinks. The field is that of
 * D'Angelo 2005, section 4.5.2, which leaves the protocol open.
 */
public final class Sensor implements Model {
  private static final int STATE_BYTES = 16;
  private static final int ALERT_BYTES = 16;

  @Parameter(help = "Number of sensors, sinks included", min = 1, max = 1e10)
  public long entities = 10_000;

  @Parameter(help = "The field has one sensor to a square of this side", min = 1e-3, max = 1e9)
  public double spacing = 10;

  @Parameter(help = "How far a transmission reaches", min = 0, max = 1e13)
  public double range = 15;

  @Parameter(help = "One in this many sensors is a sink", min = 1)
  public int sensorsPerSink = 100;

  @Parameter(help = "Steps in a cycle of listening and sleeping", min = 1, max = 1e6)
  public int period = 10;

  @Parameter(
      help = "The part of a cycle in which a sensor listens; at least one step",
      min = 0,
      max = 1)
  public double dutyCycle = 0.3;

  @Parameter(help = "Chance that a sensor raises an alert in a step", min = 0, max = 1)
  public double alertProbability = 2e-5;

  @Parameter(help = "How many hops an alert may travel", min = 1, max = 1e6)
  public int maxHops = 10;

  @Parameter(help = "Energy of a step spent transmitting", min = 0, max = 1e6)
  public int activeEnergy = 60;

  @Parameter(help = "Energy of a step spent listening", min = 0, max = 1e6)
  public int listenEnergy = 50;

  @Parameter(help = "Energy of a step spent asleep", min = 0, max = 1e6)
  public int sleepEnergy = 1;

  @Parameter(help = "Energy after which a sensor falls silent, or 0 for no limit", min = 0)
  public long battery = 0;

  final Counter alerts = new Counter();
  final Counter transmissions = new Counter();
  final Counter energy = new Counter();
  final Statistic deliveryRatio = new Statistic();
  final Statistic latency = new Statistic();
  final Statistic hops = new Statistic();
  final Statistic lifetime = new Statistic();

  /** What sensors hear. */
  sealed interface Message {}

  /** The sensor that raised an alert and the step in which it did so identify it. */
  record Alert(long source, long raised, int hops) implements Message {}

  /** Tells an alert's source that a sink has it. This is bookkeeping, and costs no energy. */
  record Receipt(Alert alert, long arrived) implements Message {}

  @Override
  public String description() {
    return "Duty-cycled sensors that flood alerts to sinks: delivery ratio, latency and energy";
  }

  @Override
  public World world() {
    double side = spacing * Math.sqrt((double) entities);
    double reach = maxHops * range / spacing;
    double relays = Math.min((double) entities, Math.PI * reach * reach / 2);
    double sends = alertProbability * Math.max(1, relays) * repeats();
    return World.plane(side, side)
        .withRange(range)
        .withFootprint(STATE_BYTES, ALERT_BYTES, sends)
        .populate(entities, id -> id % sensorsPerSink == 0 ? new Sink() : new Mote(this));
  }

  int listeningSteps() {
    return (int) Math.max(1, Math.round(dutyCycle * period));
  }

  /** An alert is sent for one step longer than a neighbour sleeps, so that every one hears it. */
  int repeats() {
    return period - listeningSteps() + 1;
  }

  /** The steps after which no copy of an alert, and no receipt for it, can still be on its way. */
  long alertLifetime() {
    return (long) maxHops * repeats() + 1;
  }

  /** Always listens, has mains power and relays nothing. */
  private static final class Sink implements Entity<Alert> {
    @Override
    public void receive(Self self, Alert alert, Origin origin) {
      self.send(alert.source(), new Receipt(alert, self.step()));
    }
  }
}
