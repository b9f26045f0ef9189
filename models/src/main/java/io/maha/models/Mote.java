package io.maha.models;

import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.model.Self;
import io.maha.models.Sensor.Alert;
import io.maha.models.Sensor.Message;
import io.maha.models.Sensor.Receipt;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** A battery-powered sensor. In each step it is active, listening or asleep. */
final class Mote implements Entity<Message> {
  /** An alert that this sensor has raised or heard, with the hops that it took to get here. */
  private static final class Known {
    final Alert alert;
    final long since;
    boolean delivered;

    Known(Alert alert, long since) {
      this.alert = alert;
      this.since = since;
    }
  }

  private final Sensor model;
  private int phase;
  private long spent;

  /** Null while there are none, as for most of a million sensors. */
  private @Nullable ArrayList<Known> known;

  Mote(Sensor model) {
    this.model = model;
  }

  @Override
  public void start(Self self) {
    phase = self.random().nextInt(model.period);
  }

  @Override
  public void receive(Self self, Message message, Origin origin) {
    if (message instanceof Receipt receipt) {
      confirm(receipt);
    } else if (message instanceof Alert alert
        && !isFlat()
        && isListening(self.step())
        && find(alert) == null) {
      remember(alert, self.step());
    }
  }

  private void confirm(Receipt receipt) {
    Known own = find(receipt.alert());
    if (own != null && !own.delivered) {
      own.delivered = true;
      model.latency.record((double) (receipt.arrived() - own.since));
      model.hops.record(receipt.alert().hops());
    }
  }

  @Override
  public void step(Self self) {
    if (!isFlat()) {
      if (self.random().chance(model.alertProbability)) {
        model.alerts.increment();
        remember(new Alert(self.id(), self.step(), 0), self.step());
      }
      int idleEnergy = isListening(self.step()) ? model.listenEnergy : model.sleepEnergy;
      spend(transmit(self) ? model.activeEnergy : idleEnergy, self.step());
    }
    forgetOldAlerts(self);
  }

  /** Returns whether there was anything to send. */
  private boolean transmit(Self self) {
    boolean active = false;
    for (int i = 0; known != null && i < known.size(); i++) {
      Alert alert = known.get(i).alert;
      if (alert.hops() < model.maxHops && self.step() - known.get(i).since < model.repeats()) {
        self.broadcast(model.range, new Alert(alert.source(), alert.raised(), alert.hops() + 1));
        model.transmissions.increment();
        active = true;
      }
    }
    return active;
  }

  private void spend(int energy, long step) {
    spent += energy;
    model.energy.add(energy);
    if (isFlat()) {
      model.lifetime.record((double) step);
    }
  }

  /** Successes and failures both count at the deadline, so the run's end favours neither. */
  private void forgetOldAlerts(Self self) {
    if (known == null) {
      return;
    }
    for (int i = known.size() - 1; i >= 0; i--) {
      if (self.step() - known.get(i).alert.raised() >= model.alertLifetime()) {
        Known old = known.remove(i);
        if (old.alert.source() == self.id()) {
          model.deliveryRatio.record(old.delivered ? 1 : 0);
        }
      }
    }
    known = known.isEmpty() ? null : known;
  }

  private void remember(Alert alert, long step) {
    known = known == null ? new ArrayList<>(1) : known;
    known.add(new Known(alert, step));
  }

  private @Nullable Known find(Alert alert) {
    for (int i = 0; known != null && i < known.size(); i++) {
      Alert other = known.get(i).alert;
      if (other.source() == alert.source() && other.raised() == alert.raised()) {
        return known.get(i);
      }
    }
    return null;
  }

  private boolean isListening(long step) {
    return (step + phase) % model.period < model.listeningSteps();
  }

  private boolean isFlat() {
    return model.battery > 0 && spent >= model.battery;
  }
}
