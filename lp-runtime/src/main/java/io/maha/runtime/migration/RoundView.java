package io.maha.runtime.migration;

import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.messaging.Sends;
import io.maha.runtime.transport.Peers;
import java.util.List;
import java.util.function.Consumer;

/** Shows a heuristic the end of a step. */
record RoundView(
    long step,
    long interactions,
    Sends outbox,
    Residents residents,
    ResidentView view,
    Ledger ledger,
    Peers peers)
    implements Round {
  private static final int SAMPLED_SENDS = 32;

  @Override
  public long entities(int lp) {
    return ledger.counts()[lp];
  }

  @Override
  public double share(int lp) {
    return ledger.shares()[lp];
  }

  @Override
  public int sends() {
    return outbox.size();
  }

  @Override
  public int spatialSends() {
    return outbox.added(Sends.BROADCAST) + outbox.added(Sends.NEAREST);
  }

  @Override
  public int messageBytes() {
    int samples = Math.min(SAMPLED_SENDS, outbox.size());
    Encoder scratch = new Encoder();
    long bytes = 0;
    for (int i = 0; i < samples; i++) {
      int send = (int) ((long) i * outbox.size() / samples);
      // The first time also names the classes, which a link does only once.
      outbox.write(send, scratch);
      scratch.clear();
      outbox.write(send, scratch);
      bytes += scratch.length();
    }
    return (int) (bytes / Math.max(samples, 1));
  }

  @Override
  public void forEachResident(Consumer<Resident> visitor) {
    for (int slot = 0; slot < residents.slots(); slot++) {
      visitor.accept(view.at(slot));
      view.release();
    }
  }

  @Override
  public List<long[]> allGather(long... values) {
    return peers.allGather(values);
  }
}
