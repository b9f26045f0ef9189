package io.maha.models.hla;

import io.maha.model.Breakdown;
import io.maha.model.Counter;
import io.maha.model.Graph;
import io.maha.model.Model;
import io.maha.model.Parameter;
import io.maha.model.Statistic;
import io.maha.model.World;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each node of the network is an entity, and all traffic passes the RTI. Time is in seconds. */
public final class HlaFederation implements Model {
  /** How federates ask for time. */
  public enum Advance {
    TAR,
    NER
  }

  @Parameter(
      help = "Links, separated by lines or semicolons: NODE NODE [BANDWIDTH [DELAY [QUEUE]]]")
  public String links = "federate1 router; federate2 router; rti router";

  @Parameter(help = "A graph file in place of links; its edges may have bandwidth, delay and queue")
  public Graph topology = Graph.EMPTY;

  @Parameter(help = "Bits a second, where a link does not say", min = 1e-3, max = 1e15)
  public double bandwidth = 2e6;

  @Parameter(help = "Seconds of propagation, where a link does not say", min = 1e-9, max = 1e6)
  public double delay = 0.005;

  @Parameter(
      help = "Packets that may wait, where a link does not say",
      min = 0,
      max = Link.MAX_QUEUE)
  public int queuePackets = 50;

  @Parameter(help = "The node that runs the RTI")
  public String rti = "rti";

  @Parameter(
      help = "Who updates an object: NODE or NODE:CLASS, with commas between; * ends a prefix")
  public String publishers = "federate1";

  @Parameter(help = "Who reflects those updates, written likewise")
  public String subscribers = "federate2";

  @Parameter(help = "A publisher's updates in a second, at random times", min = 0, max = 1e9)
  public double updateRate = 1;

  @Parameter(help = "Mean size of an update, which is exponential", min = 1, max = 1e9)
  public double updateBytes = 110;

  @Parameter(help = "The time-regulating federates, which send the interactions")
  public String regulating = "";

  @Parameter(help = "The time-constrained federates, which receive them")
  public String constrained = "";

  @Parameter(help = "Whether federates make time advance requests or next event requests")
  public Advance advance = Advance.TAR;

  @Parameter(help = "The federates' lookahead, in logical time", min = 1e-9, max = 1e9)
  public double lookahead = 1;

  @Parameter(help = "How far ahead a federate asks to go, in logical time", min = 1e-9, max = 1e9)
  public double timeStep = 1;

  @Parameter(help = "Seconds that a federate computes after each grant", min = 0, max = 1e9)
  public double computeSeconds = 0;

  @Parameter(help = "Chance that a regulating federate sends an interaction", min = 0, max = 1)
  public double interactionProbability = 0.5;

  @Parameter(help = "Size of an interaction", min = 1, max = 1e9)
  public double interactionBytes = 110;

  @Parameter(help = "Size of a request, a grant or an acknowledgement", min = 1, max = 1e9)
  public double controlBytes = 40;

  /** The mean number of waiting packets, for each direction of a link that carried any. */
  final Breakdown queue = new Breakdown();

  /** The share of packets lost, for each direction of a link that lost any. */
  final Breakdown loss = new Breakdown();

  /** What each packet finds waiting before it. */
  final Statistic queueLength = new Statistic();

  final Counter drops = new Counter();
  final Counter retransmissions = new Counter();
  final Counter updatesSent = new Counter();
  final Statistic updateLatency = new Statistic();
  final Counter interactionsSent = new Counter();

  /** An interaction's timestamp less its receiver's logical time, which is never negative. */
  final Statistic interactionLead = new Statistic();

  // The times granted, whose means by step are the time-advance graph.
  final Statistic regulatingTime = new Statistic();
  final Statistic constrainedTime = new Statistic();

  /** Each federate's logical time over the length of the run. */
  final Statistic advanceRate = new Statistic();

  private @Nullable Network network;
  private @Nullable Roles roles;

  @Override
  public String description() {
    return "Predicts an HLA federation's queues, drops and rate of time advance on a network";
  }

  @Override
  public World world() {
    Network built = Network.of(this);
    network = built;
    roles = new Roles(this, built);
    return World.withoutSpace()
        .eventDriven(built.leastDelay())
        .withGraph(built.graph)
        .withFootprint(1000, 60, 10)
        .populate(built.graph.vertices(), id -> new Node(this, (int) id));
  }

  Network network() {
    return Objects.requireNonNull(network);
  }

  Roles roles() {
    return Objects.requireNonNull(roles);
  }
}
