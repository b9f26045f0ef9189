package io.maha.models;

import io.maha.model.Blob;
import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.model.Self;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/**
 * A host that also sends a beacon in every step, and so learns who is in range. Of two hosts in
 * contact, the one with the lower id keeps the record.
 */
final class ContactMeter implements Entity<Object> {
  private enum Signal {
    BEACON
  }

  private static final class Contact {
    final long firstStep;
    long lastStep;

    Contact(long firstStep) {
      this.firstStep = firstStep;
    }
  }

  private final Host host;
  private final TreeMap<Long, Contact> current = new TreeMap<>();

  /** For each former contact, the first step without it. */
  private final TreeMap<Long, Long> partings = new TreeMap<>();

  private int beacons;

  ContactMeter(Host host) {
    this.host = host;
  }

  @Override
  public void start(Self self) {
    host.start(self);
    sendBeacon(self);
  }

  @Override
  public void receive(Self self, Object message, Origin origin) {
    if (!host.isPresent()) {
      return;
    }
    if (message instanceof Blob ping) {
      host.receive(self, ping, origin);
      return;
    }
    beacons++;
    if (origin.sender() > self.id()) {
      current.computeIfAbsent(origin.sender(), peer -> meet(peer, self.step())).lastStep =
          self.step();
    }
  }

  private Contact meet(long peer, long step) {
    host.model.contacts.increment();
    Long parted = partings.remove(peer);
    if (parted != null) {
      host.model.interContactTime.record(seconds(step - parted));
    }
    return new Contact(step);
  }

  @Override
  public void step(Self self) {
    if (host.isPresent()) {
      host.model.neighbours.record(beacons);
    }
    beacons = 0;
    endSilentContacts(self.step());
    host.step(self);
    sendBeacon(self);
  }

  private void endSilentContacts(long step) {
    for (Iterator<Map.Entry<Long, Contact>> all = current.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Long, Contact> contact = all.next();
      if (contact.getValue().lastStep < step) {
        host.model.contactDuration.record(seconds(step - contact.getValue().firstStep));
        partings.put(contact.getKey(), step);
        all.remove();
      }
    }
  }

  private void sendBeacon(Self self) {
    if (host.isPresent()) {
      self.broadcast(host.model.range, Signal.BEACON);
    }
  }

  private double seconds(long steps) {
    return steps * host.model.secondsPerStep;
  }
}
