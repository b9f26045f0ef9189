package io.maha.runtime.migration;

import io.maha.heuristics.Policy;
import io.maha.heuristics.Resident;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.entity.Residents;

/** Shows a heuristic one resident after another. */
final class ResidentView implements Resident {
  private final Residents residents;
  private final Tallies tallies;
  private final Encoder scratch = new Encoder();
  private long step;
  private int slot;
  private boolean forgetting;

  ResidentView(Residents residents, Tallies tallies) {
    this.residents = residents;
    this.tallies = tallies;
  }

  void setStep(long step) {
    this.step = step;
  }

  ResidentView at(int slot) {
    this.slot = slot;
    return this;
  }

  /** Passes over the slots that stay because of where they are. Returns the first other. */
  int passStaying(int from, int end, Policy policy) {
    int next = from;
    while (next < end && policy.staysAt(residents.x(next), residents.y(next))) {
      next++;
    }
    return next;
  }

  /** Carries out what the heuristic asked for, once the engine too has read the counts. */
  void release() {
    if (forgetting) {
      tallies.forget(slot);
      forgetting = false;
    }
  }

  @Override
  public long id() {
    return residents.id(slot);
  }

  @Override
  public double x() {
    return residents.x(slot);
  }

  @Override
  public double y() {
    return residents.y(slot);
  }

  @Override
  public long stepsSinceArrival() {
    return step - tallies.arrival(slot);
  }

  @Override
  public int local() {
    return tallies.local(slot);
  }

  @Override
  public int remote() {
    return tallies.remote(slot);
  }

  @Override
  public int remoteFrom(int lp) {
    return tallies.remoteFrom(slot, lp);
  }

  @Override
  public int busiestLp() {
    return tallies.busiestLp(slot);
  }

  @Override
  public long partnerOn(int lp) {
    return tallies.partnerOn(slot, lp);
  }

  @Override
  public void forgetInteractions() {
    forgetting = true;
  }

  @Override
  public int stateBytes() {
    scratch.clear();
    residents.write(slot, scratch);
    return scratch.length();
  }
}
