package io.maha.models.hla;

import io.maha.model.Self;

/** Updates its objects at random, and asks for the next logical time after each grant. */
final class Federate implements Node.Program {
  private final HlaFederation model;
  private double logicalTime;

  Federate(HlaFederation model) {
    this.model = model;
  }

  @Override
  public void start(Self self, Node node) {
    if (model.updateRate > 0) {
      model.roles().publishedBy((int) self.id()).forEach(name -> awaitUpdate(self, name));
    }
    if (model.roles().keepsTime((int) self.id())) {
      self.setTimer(model.computeSeconds, new Signal.Computed());
    }
  }

  private void awaitUpdate(Self self, String className) {
    self.setTimer(self.random().exponential(1 / model.updateRate), new Signal.UpdateDue(className));
  }

  void wake(Self self, Node node, Signal timer) {
    int rti = model.network().rti;
    if (timer instanceof Signal.UpdateDue due) {
      model.updatesSent.increment();
      double bytes = self.random().exponential(model.updateBytes);
      node.emit(self, rti, bytes, new Signal.Update(due.className(), self.time()));
      awaitUpdate(self, due.className());
      return;
    }
    if (regulates(self) && self.random().chance(model.interactionProbability)) {
      model.interactionsSent.increment();
      double stamp = logicalTime + model.lookahead + self.random().uniform(0, model.timeStep);
      node.sendReliably(self, rti, new Signal.Interaction(stamp));
    }
    node.sendReliably(self, rti, new Signal.Request(logicalTime + model.timeStep));
  }

  @Override
  public void update(Self self, Node node, Signal.Packet packet, Signal.Update update) {
    model.updateLatency.record(self.time() - update.sentAt());
  }

  @Override
  public void serve(Self self, Node node, int peer, Signal.Service service) {
    if (service instanceof Signal.Interaction interaction) {
      model.interactionLead.record(interaction.time() - logicalTime);
    } else if (service instanceof Signal.Grant grant) {
      logicalTime = grant.time();
      (regulates(self) ? model.regulatingTime : model.constrainedTime).record(logicalTime);
      self.setTimer(model.computeSeconds, new Signal.Computed());
    }
  }

  private boolean regulates(Self self) {
    return model.roles().regulating.contains((int) self.id());
  }

  void finish(Self self) {
    if (model.roles().keepsTime((int) self.id())) {
      model.advanceRate.record(logicalTime / self.time());
    }
  }
}
