package io.maha.models.hla;

import io.maha.model.Self;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Reflects updates to subscribers, and grants time. The lower bound on timestamps (LBTS) is the
 * least, over the regulating federates, of time plus lookahead.
 */
final class Rti implements Node.Program {
  /** What the RTI knows of a federate that keeps time. */
  private static final class Member {
    /** The number of undelivered interactions with each timestamp. */
    final TreeMap<Double, Integer> interactions = new TreeMap<>();

    /** The time that it has, or has asked for. */
    double time;

    boolean waiting;
  }

  private final HlaFederation model;
  private final TreeMap<Integer, Member> members = new TreeMap<>();

  Rti(HlaFederation model) {
    this.model = model;
  }

  @Override
  public void start(Self self, Node node) {
    model.roles().regulating.forEach(federate -> members.put(federate, new Member()));
    model.roles().constrained.forEach(federate -> members.put(federate, new Member()));
  }

  @Override
  public void update(Self self, Node node, Signal.Packet packet, Signal.Update update) {
    for (int subscriber : model.roles().subscribersOf(update.className())) {
      if (subscriber != packet.from()) {
        node.emit(self, subscriber, packet.bytes(), update);
      }
    }
  }

  @Override
  public void serve(Self self, Node node, int peer, Signal.Service service) {
    if (service instanceof Signal.Interaction interaction) {
      for (int receiver : model.roles().constrained) {
        if (receiver != peer) {
          member(receiver).interactions.merge(interaction.time(), 1, Integer::sum);
        }
      }
    } else if (service instanceof Signal.Request request) {
      member(peer).time = request.time();
      member(peer).waiting = true;
    }
    grantWhatIsSafe(self, node);
  }

  private void grantWhatIsSafe(Self self, Node node) {
    double lbts = Double.POSITIVE_INFINITY;
    for (int federate : model.roles().regulating) {
      lbts = Math.min(lbts, nextTime(member(federate)) + model.lookahead);
    }
    for (Map.Entry<Integer, Member> entry : members.entrySet()) {
      boolean free = !model.roles().constrained.contains(entry.getKey());
      if (entry.getValue().waiting && (free || nextTime(entry.getValue()) <= lbts)) {
        grant(self, node, entry.getKey(), entry.getValue());
      }
    }
  }

  /** A next event request ends early at the first interaction. */
  private double nextTime(Member member) {
    boolean early =
        member.waiting
            && model.advance == HlaFederation.Advance.NER
            && !member.interactions.isEmpty();
    return early ? Math.min(member.time, member.interactions.firstKey()) : member.time;
  }

  private void grant(Self self, Node node, int federate, Member member) {
    member.time = nextTime(member);
    member.waiting = false;
    Map<Double, Integer> due = member.interactions.headMap(member.time, true);
    due.forEach(
        (time, count) -> {
          for (int i = 0; i < count; i++) {
            node.sendReliably(self, federate, new Signal.Interaction(time));
          }
        });
    due.clear();
    node.sendReliably(self, federate, new Signal.Grant(member.time));
  }

  private Member member(int federate) {
    return Objects.requireNonNull(members.get(federate));
  }
}
