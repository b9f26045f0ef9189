package io.maha.models;

import io.maha.model.Blob;
import io.maha.model.Entity;
import io.maha.model.Origin;
import io.maha.model.Self;

/** A host of {@link Manet}, which moves and then may ping. */
abstract class Host implements Entity<Blob> {
  final Manet model;

  /** Never read: it is there to make a migration cost what a real host's would. */
  final Blob padding;

  /** A hash of who was heard and in what order, so that the digest covers every delivery. */
  long heard;

  Host(Manet model) {
    this.model = model;
    padding = Blob.zeros(model.stateBytes);
  }

  abstract void move(Self self);

  /** Whether the host is on the air where it now is. */
  boolean isPresent() {
    return true;
  }

  @Override
  public void receive(Self self, Blob message, Origin origin) {
    heard = 31 * heard + origin.sender() + 1;
    model.received.increment();
  }

  @Override
  public void step(Self self) {
    move(self);
    if (isPresent() && self.random().chance(model.sendProbability)) {
      model.sent.increment();
      if (model.traffic == Manet.Traffic.BROADCAST) {
        self.broadcast(model.range, model.ping);
      } else {
        self.sendToNearest(model.ping);
      }
    }
  }
}
