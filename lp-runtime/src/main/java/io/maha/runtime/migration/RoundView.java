package io.maha.runtime.migration;

import io.maha.heuristics.Resident;
import io.maha.heuristics.Round;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.transport.Peers;
import java.util.List;
import java.util.function.Consumer;

/** Shows a heuristic the end of a step. */
record RoundView(
    long step,
    long interactions,
    Outgoing outbox,
    Residents residents,
    ResidentView view,
    Ledger ledger,
    Peers peers)
    implements Round {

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
    return outbox.sends();
  }

  @Override
  public int spatialSends() {
    return outbox.spatialSends();
  }

  @Override
  public int messageBytes() {
    return outbox.messageBytes();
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
